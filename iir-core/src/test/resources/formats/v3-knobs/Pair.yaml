sampleRate: 48 kHz
hilbert: { from: 20 Hz, to: 20 kHz }
