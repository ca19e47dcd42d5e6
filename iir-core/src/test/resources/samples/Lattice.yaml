sampleRate: 8 kHz
outputRate: 48 kHz
family: butterworth
order: 32
passband: { to: 3 kHz }
samples: float
