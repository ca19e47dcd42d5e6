sampleRate: [44.1 kHz, 48 kHz]
channels: 2
chain:
  - { channel: side, equalizer: { type: low-shelf, frequency: 700 Hz, gain: -9 dB, order: 1 } }
  - { channel: left, curve: { name: cd-de-emphasis } }
  - { name: late, channel: right, delay: { min: 0 ms, max: 5 ms, start: 1 ms } }
  - { equalizer: { maxBands: 10 }, headroom: auto }
