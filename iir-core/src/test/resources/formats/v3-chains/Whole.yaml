sampleRate: 48 kHz
outputRate: 4x
passband: { to: 20 kHz }
stopband: { from: 28 kHz, attenuation: 100 dB }
groupDelay: { target: whole }
