description: From any rate to 16 kHz.
sampleRate: any
outputRate: 16 kHz
