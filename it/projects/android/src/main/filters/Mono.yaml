sampleRate: 48 kHz
family: butterworth
order: 4
passband: { to: 1 kHz }
