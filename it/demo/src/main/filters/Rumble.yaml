description: A highpass that keeps the waveform.
sampleRate: 48 kHz
passband: { from: 30 Hz, ripple: 0.1 dB }
stopband: { to: 10 Hz, attenuation: 40 dB }
