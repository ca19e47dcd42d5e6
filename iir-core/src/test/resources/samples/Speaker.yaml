# In stereo
sampleRate: 48 kHz
channels: 2
samples: float
chain:
  - { channel: right, delay: 0.1 ms }
  - { family: linkwitz-riley, order: 4, crossover: 2.2 kHz }
outputs:
  woofer: [{ equalizer: { type: linkwitz-transform, frequency: 60 Hz, q: 1.1, targetFrequency: 30 Hz, targetQ: 0.7 } }]
  tweeter: [{ gain: -4 dB, delay: 0.2 ms, polarity: inverted }]
