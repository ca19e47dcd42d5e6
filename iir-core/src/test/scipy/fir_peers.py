"""Prints the shortest FIR filters for the limits of the cases under cases/phase, which docs/reference/results.md shows.

Each length is tried by a linear program. Run it from any folder; it needs SciPy and PyYAML.
"""
from pathlib import Path

import numpy as np
import yaml
from scipy import optimize, signal

CASES = Path(__file__).parent.parent / "resources/cases/phase"


def grid(low, high, rate):
    return 2 * np.pi * np.linspace(low, high, 400) / rate


def is_feasible(limits):
    """Each limit is rows on the taps, with a floor and a ceiling for each row."""
    rows = np.vstack([side * basis / (high - low)[:, None] for basis, low, high in limits for side in (1, -1)])
    bounds = np.concatenate([edge / (high - low) for _, low, high in limits for edge in (high, -low)])
    count = rows.shape[1]
    best = optimize.linprog(np.r_[np.zeros(count), 1], np.c_[rows, -np.ones(len(rows))], bounds, bounds=(None, None))
    return best.success and best.fun <= 0


def linear_phase(wave, bands):
    """The wave is the cosine for symmetric taps, and the sine for antisymmetric ones. A band is w, floor and ceiling."""
    for taps in range(2, 400):
        lags = np.arange((taps - 1) / 2, -0.25 if wave is np.cos else 0.25, -1)
        if is_feasible([(wave(np.outer(w, lags)), low + 0 * w, high + 0 * w) for w, low, high in bands]):
            return taps, (taps - 1) / 2, len(lags)
    raise ValueError("no filter of up to 400 taps")


def near(w, gain, decibels):
    return w, gain * 10 ** (-decibels / 20), gain * 10 ** (decibels / 20)


def under(w, gain):
    return w, -gain, gain


def fraction():
    """A delay line is free, so the taps lie around the target."""
    w = grid(0, 20_000, 48_000)
    gain, angle = np.full(len(w), 10 ** (0.005 / 20) - 1), np.full(len(w), np.radians(0.1))
    for taps in range(2, 400):
        turns = np.outer(w, 10.37 - max(0, round(10.37 - (taps - 1) / 2)) - np.arange(taps))
        if is_feasible([(np.cos(turns), 1 - gain, 1 + gain), (np.sin(turns), -angle, angle)]):
            return taps, 10.37, taps
    raise ValueError("no filter of up to 400 taps")


def velocity():
    w = grid(0.05, 50, 1000)
    return linear_phase(np.sin, [near(w, w, 0.05), under(grid(50, 100, 1000), 2 * w[-1]), under(grid(100, 500, 1000), w[-1] / 100)])


def matched():
    points = yaml.safe_load((CASES / "Matched.yaml").read_text())["curve"]["points"]
    hertz, levels = np.array([[float(value.split()[0]) for value in point] for point in points]).T
    w = np.r_[grid(20, 3131, 48_000), 2 * np.pi * hertz / 48_000]
    gain = 10 ** (np.interp(np.log(w), np.log(2 * np.pi * hertz / 48_000), levels) / 20)
    return linear_phase(np.cos, [near(w, gain, 0.25), under(grid(3131, 3600, 48_000), 0.144), under(grid(3600, 24_000, 48_000), 0.01)])


def flat_butterworth():
    """No FIR filter has that gain exactly, so this one may stray from it by 0.001."""
    w = np.r_[grid(0, 4000, 48_000), grid(4000, 24_000, 48_000)]
    gain = abs(signal.sosfreqz(signal.butter(4, 2000, fs=48_000, output="sos"), w)[1])
    return linear_phase(np.cos, [(w, gain - 0.001, gain + 0.001)])


def sideband():
    """Its quarter turn is exact, and an error in its gain leaves the same sideband as that many radians.

    Every other tap is zero.
    """
    w = grid(300, 3400, 8000)
    error = np.full(len(w), np.radians(1))
    for delay in range(1, 400, 2):
        lags = np.arange(delay, 0, -2)
        if is_feasible([(np.sin(np.outer(w, lags)), 1 - error, 1 + error)]):
            return 2 * delay + 1, delay, len(lags)
    raise ValueError("no filter of up to 800 taps")


def analytic():
    """Too long for the program: Kaiser's estimate for a step of 2 across 0 Hz. Every other tap is zero."""
    order = (-20 * np.log10(np.radians(0.5) / 2) - 13) / (14.6 * 40 / 48_000)
    return round(order) + 1, round(order / 2), round(order / 4)


for peer in (fraction, matched, velocity, flat_butterworth, sideband, analytic):
    print(peer.__name__, "taps, delay, multiplications:", peer())
