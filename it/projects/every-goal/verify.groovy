def log = new File(basedir, 'build.log').text
assert (log =~ /com.acme_audio.Subwoofer: order 7, .* \((\w+)\)/).collect { it[1] } ==
        ['designed', 'cached', 'cached', 'cached', 'locked', 'locked']
assert log.count('Nothing to compile') == 2
assert new File(localRepositoryPath, '.cache/iir').list().any { it.endsWith('.sos') }
assert new File(basedir, 'src/main/filters/subwoofer.lock.json').isFile()
assert new File(basedir, 'target/iir-report/index.html').text.contains('Subwoofer')
assert log.contains('shortest delay within 1 %')
assert log.contains('iir:explore')
