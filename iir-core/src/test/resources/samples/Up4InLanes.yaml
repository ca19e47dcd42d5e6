sampleRate: 48 kHz
outputRate: 192 kHz
passband: { to: 20 kHz, ripple: 0.1 dB }
stopband: { from: 28 kHz, attenuation: 100 dB }
channels: 2
kernel: vector
samples: float
