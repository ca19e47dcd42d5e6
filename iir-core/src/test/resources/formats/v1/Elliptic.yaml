sampleRate: 48 kHz
family: elliptic
order: 5
passband: { to: 1 kHz, ripple: 0.5 dB }
stopband: { attenuation: 60 dB }
