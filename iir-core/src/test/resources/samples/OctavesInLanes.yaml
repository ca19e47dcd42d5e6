sampleRate: 48 kHz
bank: { octave: 1, from: 125 Hz, to: 8 kHz }
kernel: vector
samples: float
