sampleRate: 16 kHz
equalizer: { type: notch, frequency: 50 Hz, q: 20, harmonics: 3 }
