assert !new File(basedir, 'cache').exists()
assert !new File(basedir, 'target/generated-sources/iir').exists()
assert !(new File(basedir, 'build.log').text =~ /\[(WARNING|ERROR)\].*(iir|filter)/)
