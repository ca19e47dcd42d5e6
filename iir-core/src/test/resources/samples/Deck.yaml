sampleRate: any
outputRate: any
samples: float
speed: { min: 0.25, max: 4 }
