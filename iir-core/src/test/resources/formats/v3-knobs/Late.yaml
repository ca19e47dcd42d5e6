sampleRate: 48 kHz
passband: { to: 20 kHz }
groupDelay: { target: 0.41 ms }
