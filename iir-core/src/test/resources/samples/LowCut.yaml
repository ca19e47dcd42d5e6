sampleRate: 48 kHz
family: butterworth
order: 2
passband: { from: 80 Hz }
channels: 2
samples: float
