sampleRate: [44.1 kHz, 48 kHz]
crossover: { from: 1.5 kHz, to: 3 kHz, attenuation: 40 dB }
groupDelay: { target: 64 samples }
