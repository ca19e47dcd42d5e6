sampleRate: 44.1 kHz
outputRate: 48 kHz
speed: { min: 0.25, max: 4, start: 1.5 }
