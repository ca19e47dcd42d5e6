sampleRate: 48 kHz
curve: { name: de-emphasis-50us, tolerance: 0.2 dB }
groupDelay: { maxDeviation: 5 % }
