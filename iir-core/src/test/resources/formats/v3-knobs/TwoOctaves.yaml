sampleRate: 48 kHz
bank: { octave: 1, from: 500 Hz, to: 1 kHz }
