sampleRate: 48 kHz
curve: { name: de-emphasis-50us, to: 15 kHz }
