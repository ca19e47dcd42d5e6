sampleRate: any
channels: any
equalizer:
  - { name: bass, type: low-shelf, frequency: 100 Hz, gain: { min: -12 dB, max: 12 dB }, slope: 6 dB }
  - { name: mid, type: peak, frequency: { min: 200 Hz, max: 3 kHz, start: 1 kHz }, gain: 3 dB, bandwidth: 1 oct }
