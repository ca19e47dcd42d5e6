sampleRate: 48 kHz
family: linkwitz-riley
order: 4
crossover: 1 kHz
