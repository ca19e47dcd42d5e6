sampleRate: 48 kHz
outputRate: 32 kHz
maxOrder: 80
