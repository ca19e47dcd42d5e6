description: Every key that does not need an order.
sampleRate: [44.1 kHz, 48 kHz]
passband: { from: 0, to: 80 Hz, ripple: 0.5 dB }
stopband:
  - { from: 160 Hz, to: 300 Hz, attenuation: 40 dB }
  - { from: 300 Hz, attenuation: 50 dB }
transition: { maxGain: unlimited }
groupDelay: { maxDeviation: 0.1 ms, target: 10 ms, from: 10 Hz, to: 70 Hz }
maxOrder: 20
effort: quick
channels: 2
kernel: fma
implements: java.io.Serializable
