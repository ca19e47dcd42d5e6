"""Writes the coefficients of SoX's cookbook effects into ../resources/sox/cookbook.tsv."""
import re
import subprocess
from pathlib import Path

EFFECTS = {
    "peak": "equalizer {f} {q}q {gain}", "low-shelf": "bass {gain} {f} {q}q", "high-shelf": "treble {gain} {f} {q}q",
    "notch": "bandreject {f} {q}q", "lowpass": "lowpass {f} {q}q", "highpass": "highpass {f} {q}q",
    "bandpass": "bandpass {f} {q}q", "allpass": "allpass {f} {q}q",
}
rows = ["type\trate\tfrequency\tq\tgain\tb0 b1 b2 a0 a1 a2"]
for kind, effect in EFFECTS.items():
    for rate, f, q, gain in [(48000, 105, 0.7, 2.6), (44100, 8900, 1.7, -12), (8000, 3900, 25, 18)]:
        gain = gain if "gain" in effect else 0
        command = ["sox", "--plot", "gnuplot", "-r", str(rate), "-n", "-n", *effect.format(f=f, q=q, gain=gain).split()]
        c = dict(re.findall(r"([ab]\d)=([-+.\de]+)", subprocess.run(command, capture_output=True, text=True).stdout))
        rows.append("\t".join(map(str, [kind, rate, f, q, gain, " ".join(c.get(k, "1") for k in "b0 b1 b2 a0 a1 a2".split())])))
(Path(__file__).parent.parent / "resources/sox/cookbook.tsv").write_text("\n".join(rows) + "\n")
