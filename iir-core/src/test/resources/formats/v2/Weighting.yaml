sampleRate: 48 kHz
curve: { name: c-weighting }
