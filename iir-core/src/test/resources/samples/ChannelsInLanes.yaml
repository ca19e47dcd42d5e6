sampleRate: 48 kHz
channels: 8
samples: float
kernel: vector
equalizer: { name: mid, type: peak, frequency: 1 kHz, gain: { min: -12 dB, max: 12 dB } }
