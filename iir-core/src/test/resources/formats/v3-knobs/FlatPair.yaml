sampleRate: 48 kHz
hilbert: { from: 2 kHz, to: 20 kHz }
groupDelay: { target: 40 samples }
