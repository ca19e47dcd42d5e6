assert new File(basedir, 'mes filtres \u00e0 caf\u00e9/target/classes/com/acme_audio/Bass.class').isFile()
