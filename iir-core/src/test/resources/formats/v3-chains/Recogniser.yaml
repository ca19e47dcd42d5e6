sampleRate: any
chain:
  - { outputRate: 16 kHz }
  - { family: butterworth, order: 4, passband: { from: 80 Hz } }
  - include: Hum.yaml
