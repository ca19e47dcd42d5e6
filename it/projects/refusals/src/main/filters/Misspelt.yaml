sampleRate: 48 kHz
passband: { to: 80 Hz, ripple: 0.5 dB }
stopband: { from: 160 Hz, atenuation: 48 dB }
channels: 1.5
