sampleRate: [44.1 kHz, 48 kHz]
equalizer: { type: peak, frequency: 1 kHz, gain: 3 dB }
channels: 2
