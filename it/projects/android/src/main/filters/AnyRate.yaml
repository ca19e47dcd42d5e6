sampleRate: any
outputRate: any
family: elliptic
drift: 1 %
channels: 2
