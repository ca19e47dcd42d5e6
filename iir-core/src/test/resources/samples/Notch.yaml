description: Takes out mains hum.
sampleRate: [44.1 kHz, 48 kHz]
equalizer: { type: notch, frequency: 50 Hz, q: 25 }
channels: 2
kernel: fma
