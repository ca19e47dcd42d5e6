sampleRate: any
family: elliptic
order: 6
passband: { from: 300 Hz, to: 3.4 kHz, ripple: 1 }
stopband: { attenuation: 50 }
