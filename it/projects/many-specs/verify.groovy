def log = new File(basedir, 'build.log').text
assert log.count('(designed)') == 200
assert log.count('(cached)') == 200
assert log.count('Nothing to compile') == 1
assert new File(basedir, 'target/classes/com/acme_audio').list().count { !it.contains('$') } == 200
