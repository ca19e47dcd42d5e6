sampleRate: 48 kHz
passband: { to: 80 Hz, ripple: 0.5 dB }
stopband: { from: 160 Hz, attenuation: 48 dB }
