// In the POSIX locale, Java cannot name such a folder at all.
return java.nio.charset.Charset.forName(System.getProperty('sun.jnu.encoding')).newEncoder().canEncode('\u00e0\u00e9')
