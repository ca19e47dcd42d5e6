// A block of code after a line that ends in a path and a colon is that file. A block of sh is run. Each line of the
// block of text after it must be in its output, and it may fail only if one of them says so.
def root = new File(basedir, '../../../..')
def blocks = (new File(root, 'docs/guide/first-filter.md').text =~ /(?s)(?:`([\w.\/]+)`:)?\n\n```(\w+)\n(.*?)```/).collect()
def folder = new File(basedir, 'app')
def mvn = "mvn() { '${System.getProperty('maven.home')}/bin/mvn' -B -gs '${basedir.parent}/interpolated-settings.xml' " +
        "'-Dmaven.repo.local=${localRepositoryPath}' \"\$@\"; }"
def commands = 0

blocks.eachWithIndex { block, index ->
    def (path, language, text) = block[1..3]
    if (language == 'sh') {
        def wanted = blocks[index + 1]?.get(2) == 'text' ? blocks[index + 1][3].readLines() : []
        def shell = new ProcessBuilder('sh', '-ec', mvn + '\n' + text).directory(folder).redirectErrorStream(true)
        shell.environment().put('MAVEN_OPTS', '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC')
        def process = shell.start()
        def output = process.inputStream.text
        assert (process.waitFor() != 0) == wanted.contains('BUILD FAILURE') : output
        wanted.each { assert output.contains(it) }
        commands++
    } else if (language != 'text') {
        assert path : 'the guide does not say where this goes: ' + text
        def file = new File(folder, path)
        file.parentFile.mkdirs()
        file.text = text
    }
}
assert commands == 7
assert new File(folder, 'target/iir-report/index.html').isFile()
