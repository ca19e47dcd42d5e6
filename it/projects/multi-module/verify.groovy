def sources = ['left', 'right', 'centre'].collect {
    assert new File(basedir, "$it/target/classes/com/acme_audio/Subwoofer.class").isFile()
    new File(basedir, "$it/target/generated-sources/iir/com/acme_audio/Subwoofer.java").text
}
assert sources.toSet().size() == 1
assert new File(basedir, 'cache').list().size() == 1
assert !(new File(basedir, 'build.log').text =~ /(?i)not marked as (thread-safe|@threadSafe)/)
