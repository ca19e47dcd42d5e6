sampleRate: [44.1 kHz, 48 kHz]
outputRate: 16 kHz
family: elliptic
stopband: { attenuation: 40 dB }
