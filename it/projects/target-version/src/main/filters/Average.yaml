b: [0.5, 0.5]
kernel: fma
