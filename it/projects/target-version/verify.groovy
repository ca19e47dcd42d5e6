// Class files of Java 11 have the major version 55.
assert new File(basedir, 'target/classes/com/acme/Average.class').bytes[7] == 55
