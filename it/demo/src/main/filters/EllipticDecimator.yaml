description: The same bands as SpeechDecimator, with no regard to delay.
sampleRate: 48 kHz
passband: { to: 6 kHz, ripple: 0.1 dB }
stopband: { from: 8 kHz, attenuation: 80 dB }
family: elliptic
