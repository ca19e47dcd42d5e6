assert new File(basedir, 'target/classes/com.acme.dsp/com/acme/Bass.class').isFile()
