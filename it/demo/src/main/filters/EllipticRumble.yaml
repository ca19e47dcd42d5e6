description: The same bands, with no regard to phase.
sampleRate: 48 kHz
family: elliptic
passband: { from: 30 Hz, ripple: 0.1 dB }
stopband: { to: 10 Hz, attenuation: 40 dB }
