sampleRate: 8 kHz
outputRate: 48 kHz
family: elliptic
order: 5
passband: { to: 2 kHz, ripple: 1 dB }
stopband: { from: 2.9 kHz, attenuation: 50 dB }
