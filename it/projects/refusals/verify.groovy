def log = new File(basedir, 'build.log').text
[
    /Misspelt.yaml:3:27: unknown key 'atenuation'.*'attenuation'/,
    /Misspelt.yaml:4:11: channels '1.5' is not a whole number/,
    /Fused.yaml:5:1: kernel: fma needs Java 9.*maven.compiler.release/,
    /Wide.yaml:5:1: kernel: vector needs Java 17.*--add-modules=jdk.incubator.vector/,
].each { assert (log =~ it).count == 1 }
assert !log.contains('Impossible.yaml:')
assert !log.contains('\tat ')
assert !new File(basedir, 'target/generated-sources/iir').exists()
