sampleRate: 48 kHz
family: butterworth
order: 4
passband: { to: 5 kHz }
kernel: vector
