sampleRate: 48 kHz
family: butterworth
order: 4
passband: { to: 2 kHz }
allpass: add
groupDelay: { maxDeviation: 5 % }
