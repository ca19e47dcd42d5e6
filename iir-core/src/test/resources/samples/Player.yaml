sampleRate: any
channels: any
samples: float
equalizer: { maxBands: 40 }
headroom: auto
