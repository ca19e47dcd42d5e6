sampleRate: 48 kHz
passband: { to: 6 kHz, ripple: 0.1 dB }
stopband: { from: 8 kHz, attenuation: 80 dB }
