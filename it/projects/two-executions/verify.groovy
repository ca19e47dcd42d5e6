assert new File(basedir, 'target/generated-sources/iir/com/acme_audio').list().sort() == ['Bass.java', 'NewName.java']
assert new File(basedir, 'target/classes/com/acme_audio').list().findAll { !it.contains('$') }.sort() ==
        ['Bass.class', 'NewName.class']
