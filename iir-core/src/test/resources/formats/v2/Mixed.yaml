sampleRate: [200 Hz, 48 kHz]
passband: { from: 40 Hz, ripple: 0.5 dB }
stopband: { to: 10 Hz, attenuation: 30 dB }
