passband: [{ to: 0.02 pi, ripple: 1 }, { from: 0.6 pi, ripple: 1 }]
stopband: { from: 0.04 pi, to: 0.4 pi, attenuation: 30 }
phase: { maxError: 2 deg }
structure: delay-line
