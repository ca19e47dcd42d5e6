sampleRate: 48 kHz
outputRate: 16 kHz
passband: { to: 6 kHz, ripple: 0.1 dB }
stopband: { attenuation: 80 dB }
