['target/generated-sources/iir/low/Bass.java', 'target/high/high/Treble.java', 'specs/low/Bass.lock.json', 'specs/high/Treble.lock.json'].each {
    assert new File(basedir, it).isFile()
}
def index = new File(basedir, 'target/iir-report/index.html').text
assert index.contains('filters/low.Bass.html') && index.contains('filters/high.Treble.html')
assert !new File(basedir, 'target/generated-sources/iir/off').exists()
assert new File(basedir, 'build.log').text.contains('high.Treble: what each order buys')
new java.util.zip.ZipFile(new File(basedir, 'target/by-hand-1-sources.jar')).withCloseable { jar ->
    assert jar.entries().findAll { !it.directory && !it.name.startsWith('META-INF') }*.name.sort() == ['high/Treble.java', 'low/Bass.java']
}
