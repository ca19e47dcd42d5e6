sampleRate: 44.1 kHz
outputRate: 48 kHz
kernel: vector
samples: float
