sampleRate: any
family: linkwitz-riley
order: 4
crossover: 1 kHz
cutoff: { min: 200 Hz, max: 3 kHz }
