sampleRate: any
channels: any
equalizer:
  - { name: bass, type: low-shelf, frequency: 100 Hz, gain: { min: -12 dB, max: 12 dB } }
implements: com.acme.Effect
