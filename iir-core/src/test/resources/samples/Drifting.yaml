sampleRate: any
outputRate: 48 kHz
drift: 1 %
channels: any
samples: [float, bytes]
