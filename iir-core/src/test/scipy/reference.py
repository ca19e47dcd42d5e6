"""Writes the SciPy figures under ../resources/scipy. The tests read those files, and do not need Python."""
import json
from pathlib import Path

import numpy as np
import scipy
from scipy import signal

FOLDER = Path(__file__).parent.parent / "resources" / "scipy"
FAMILIES = {"elliptic": "ellip", "butterworth": "butter", "chebyshev1": "cheby1", "chebyshev2": "cheby2", "bessel": "bessel"}
ORDER_OF = {"elliptic": signal.ellipord, "butterworth": signal.buttord, "chebyshev1": signal.cheb1ord, "chebyshev2": signal.cheb2ord}
SHAPES = ["lowpass", "highpass", "bandpass", "bandstop"]
OPPOSITE = dict(zip(SHAPES, ["highpass", "lowpass", "bandstop", "bandpass"]))


def bands(shape, edges, level):
    """The bands that a filter of this shape passes, as YAML."""
    low, high = (f"{edge} pi" for edge in (edges[0], edges[-1]))
    spans = {"lowpass": [f"to: {low}"], "highpass": [f"from: {low}"], "bandpass": [f"from: {low}, to: {high}"],
             "bandstop": [f"to: {low}", f"from: {high}"]}[shape]
    return "[" + ", ".join("{ " + span + level + " }" for span in spans) + "]"


def rounded(values):
    return [float(f"{value:.12g}") for value in values]


def responses():
    for family, name in FAMILIES.items():
        for shape in SHAPES:
            for n, edges in [(1, [0.3, 0.55]), (4, [0.004, 0.006]), (7, [0.6, 0.93]), (20, [0.2, 0.4])]:
                edges = edges if shape.startswith("band") else edges[:1]
                wn = edges if len(edges) > 1 else edges[0]
                if family == "elliptic" and n > 12:
                    n = 12
                if family == "bessel":
                    sos = signal.bessel(n, wn, shape, norm="mag", output="sos")
                else:
                    sos = signal.iirfilter(n, wn, 0.5, 70, shape, ftype=name, output="sos")
                spec = f"family: {family}\norder: {n * len(edges)}\n"
                if family == "chebyshev2":
                    spec += f"stopband: {bands(OPPOSITE[shape], edges, ', attenuation: 70')}\n"
                else:
                    spec += f"passband: {bands(shape, edges, '' if name in ('butter', 'bessel') else ', ripple: 0.5')}\n"
                if family == "elliptic":
                    spec += "stopband: { attenuation: 70 }\n"
                at = np.array(rounded(np.pi * np.array([0.001, edges[0] * 0.8, edges[0], np.mean(edges) * 1.02, edges[-1] * 1.05, 0.99])))
                response = signal.sosfreqz(sos, at)[1]
                yield {"spec": spec, "at": list(at), "re": rounded(response.real), "im": rounded(response.imag)}


def orders():
    random = np.random.default_rng(1)
    for family, order_of in ORDER_OF.items():
        for shape in SHAPES * 6:
            tangents = 10 ** random.uniform(-2.5, -0.3) * np.cumprod(random.uniform(1.3, 2.5, 4))
            a, b, c, d = (round(float(edge), 6) for edge in 2 * np.arctan(tangents) / np.pi)
            passes, stops = {"lowpass": ([b], [c]), "highpass": ([c], [b]), "bandpass": ([b, c], [a, d]), "bandstop": ([a, d], [b, c])}[shape]
            ripple, attenuation = round(random.uniform(0.05, 2), 2), round(random.uniform(25, 90))
            n = order_of(np.squeeze(passes), np.squeeze(stops), ripple, attenuation)[0]
            yield {"order": int(n) * len(passes),
                   "spec": f"family: {family}\nmaxOrder: 80\npassband: {bands(shape, passes, f', ripple: {ripple}')}\n"
                           f"stopband: {bands(OPPOSITE[shape], stops, f', attenuation: {attenuation}')}\n"}


def zero_phase():
    samples = (np.random.default_rng(2).uniform(-1, 1, 90) + np.linspace(2, -1, 90)).round(3).astype(np.float32)
    for sos in (signal.ellip(5, 0.5, 50, 0.2, output="sos"), signal.butter(4, 0.1, "highpass", output="sos")):
        yield {"sos": sos.tolist(), "input": [round(float(x), 3) for x in samples], "output": rounded(signal.sosfiltfilt(sos, samples.astype(float)))}


def pasted():
    """Coefficients as people have them, each with the response that SciPy gives the same filter."""
    def case(spec, sos):
        at = np.array([0.01, 0.1, 0.3, 1.0, 2.0, 3.0])
        response = signal.sosfreqz(sos, at)[1]
        return {"spec": spec, "at": list(at), "re": rounded(response.real), "im": rounded(response.imag)}

    for design in (lambda **kind: signal.butter(8, 0.3, **kind), lambda **kind: signal.ellip(6, 0.5, 60, [0.3, 0.6], "bandstop", **kind),
                   lambda **kind: signal.cheby1(5, 1, 0.4, "highpass", **kind), lambda **kind: signal.butter(4, [0.2, 0.5], "bandstop", **kind)):
        (b, a), sos = design(output="ba"), design(output="sos")
        yield case(f"b: {b.tolist()}\na: {a.tolist()}\n", sos)
        with np.printoptions(precision=17):
            yield case(f"b: {b}\na: {a}\n", sos)
            yield case(f"sections: {sos}\n", sos)
            yield case(f"sections: {sos!r}\n", sos)
    cases = FOLDER.parent / "cases/reported"
    yield case((cases / "ScaledMatrix.yaml").read_text(), signal.cheby1(4, 1, 500, fs=32000, output="sos"))
    yield case((cases / "Polynomials.yaml").read_text(), signal.butter(3, [300, 3400], "band", fs=16000, output="sos"))
    yield case((cases / "OrderPerEdge.yaml").read_text(), signal.butter(6, [4, 8], "band", fs=250, output="sos"))
    yield case((cases / "LinkwitzRiley.yaml").read_text(), np.tile(signal.butter(2, 80, fs=48000, output="sos"), (2, 1)))


for cases in (responses, orders, zero_phase, pasted):
    rows = ",\n".join(json.dumps(case) for case in cases())
    (FOLDER / f"{cases.__name__}.json").write_text(f'{{"scipy": "{scipy.__version__}", "cases": [\n{rows}\n]}}\n')
