def sources = ['left', 'right', 'centre'].collect {
    assert new File(basedir, "$it/target/classes/com/acme_audio/Subwoofer.class").isFile()
    new File(basedir, "$it/target/generated-sources/iir/com/acme_audio/Subwoofer.java").text
}
assert sources.toSet().size() == 1
assert new File(basedir, 'cache').list().size() == 2
def log = new File(basedir, 'build.log').text
assert log.count('Emphasis: what each order buys') == 1
assert log.contains("no spec in this build is named 'Nowhere'; choose one of com.acme_audio.Subwoofer, com.acme_audio.Emphasis")
assert !(log =~ /(?i)not marked as (thread-safe|@threadSafe)/)
