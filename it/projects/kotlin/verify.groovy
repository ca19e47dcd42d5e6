assert new File(basedir, 'build.log').text.contains('A constant comes out at 1995 thousandths')
