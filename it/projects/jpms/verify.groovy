['module-info', 'com/acme/dsp/PortableBass', 'com/acme/dsp/FmaBass', 'com/acme/dsp/VectorBass'].each {
    assert new File(basedir, "target/classes/${it}.class").isFile()
}
return true
