def log = new File(basedir, 'build.log').text
assert log.count('add <maven.build.cache.input.filters>src/main/filters</maven.build.cache.input.filters>') == 1
def jar = new URLClassLoader(new File(basedir, 'target/build-cache-1.jar').toURI().toURL())
assert jar.loadClass('com.acme_audio.Bass').ORDER == 6
