passband: { to: 0.4 pi, ripple: 0.2 dB }
stopband: { from: 1.8 rad, attenuation: 40 dB }
groupDelay: { maxDeviation: 2% }
order: 13
denominatorOrder: 4
maxPoleRadius: 0.98
minimize: delay
