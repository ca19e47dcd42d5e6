"""Writes the equiripple filters of the polyphase FIR peer into ../resources, one tap to a line."""
from pathlib import Path

from scipy import signal

PASS_ERROR = (10 ** (0.1 / 20) - 1) / (10 ** (0.1 / 20) + 1)

# The exchange algorithm cannot design 14,000 taps, so CdTo48's is at 8 x the input rate, and the peer interpolates it.
for name, taps, rate, edges, decibels in [("SpeechDown", 84, 48_000, (6_000, 8_000), 80),
                                          ("CdTo48", 88 * 8, 44_100 * 8, (20_000, 22_050), 100)]:
    weights = [1, PASS_ERROR * 10 ** (decibels / 20)]
    response = signal.remez(taps, [0, *edges, rate / 2], [1, 0], weight=weights, fs=rate, maxiter=200)
    (Path(__file__).parent.parent / "resources" / f"{name}.taps").write_text("".join(f"{tap:.9e}\n" for tap in response))
