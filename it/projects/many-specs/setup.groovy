def folder = new File(basedir, 'src/main/filters')
folder.mkdirs()
(1..200).each {
    new File(folder, "Lowpass${it}.yaml").text = """\
sampleRate: 48 kHz
passband: { to: ${40 * it} Hz, ripple: 1 dB }
stopband: { from: ${100 * it} Hz, attenuation: 30 dB }
effort: quick
"""
}
return true
