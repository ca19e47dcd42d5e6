sampleRate: any
family: linkwitz-riley
order: 4
crossover: [{ name: low, min: 40 Hz, max: 1 kHz, start: 200 Hz }, 3 kHz]
glide: 0 ms
