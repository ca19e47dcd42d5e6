sampleRate: any
channels: any
chain:
  - equalizer: { maxBands: 40 }
  - delay: { min: 0 ms, max: 9 ms, start: 1 ms }
outputs: { front: [], rear: [{ gain: -3 dB }] }
