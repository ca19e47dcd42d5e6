description: From the rates below 16 kHz, whose band is narrower.
sampleRate: [8 kHz, 11.025 kHz]
outputRate: 16 kHz
passband: { to: 3 kHz, ripple: 0.1 dB }
stopband: { attenuation: 80 dB }
