sampleRate: 48 kHz
family: butterworth
order: 4
passband: { to: 80 Hz }
