assert new File(basedir, 'build.log').text.normalize().contains("""
Differences (expected -> actual)
  quantity  2 -> 3

Local variables
  module = "dev.vardump.junit"
""")
