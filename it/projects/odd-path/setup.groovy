// The name is given here, so that the repository can be cloned and built in any locale.
assert new File(basedir, 'module').renameTo(new File(basedir, 'mes filtres \u00e0 caf\u00e9'))
