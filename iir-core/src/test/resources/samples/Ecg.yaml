sampleRate: 500 Hz
passband: { from: 0.67 Hz, to: 40 Hz, ripple: 0.5 dB }
stopband:
  - { to: 0.2 Hz, attenuation: 30 dB }
  - { from: 60 Hz, attenuation: 40 dB }
