sampleRate: 48 kHz
family: butterworth
order: 4
passband: { from: 80 Hz }
