description: From the usual rates to 16 kHz.
sampleRate: [16 kHz, 22.05 kHz, 32 kHz, 44.1 kHz, 48 kHz, 88.2 kHz, 96 kHz]
outputRate: 16 kHz
passband: { to: 6 kHz, ripple: 0.1 dB }
stopband: { attenuation: 80 dB }
