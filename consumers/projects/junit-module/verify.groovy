def console = new File(basedir, 'build.log').text.normalize()
assert console.contains("""
Differences (expected -> actual)
  quantity  2 -> 3
""")
assert console.contains('| return new Line(sku, quantity * 2 + 1);\n')
assert console.contains("""
Local variables
  module = "dev.vardump.junit"
""")
