sampleRate: 48 kHz
crossover: { from: 60 Hz, to: 120 Hz, attenuation: 40 dB }
