sampleRate: any
outputRate: 16 kHz
family: elliptic
channels: any
outputChannels: 1
