sampleRate: [16 kHz, 44.1 kHz]
outputRate: 16 kHz
passband: { to: 4 kHz, ripple: 0.5 dB }
stopband: { attenuation: 60 dB }
