sampleRate: any
samples: float
equalizer:
  - { name: bass, type: low-shelf, frequency: 100 Hz, gain: { min: -12 dB, max: 12 dB } }
  - { type: peak, frequency: 3 kHz, gain: -2 dB, q: 2 }
