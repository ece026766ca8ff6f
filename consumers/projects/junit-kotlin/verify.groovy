def console = new File(basedir, 'build.log').text.normalize()
assert console.contains("""
CartTest.every line is ordered() failed at CartTest.kt:12
  21 | line.shouldBeOrdered(1)
  12 | private fun Line.shouldBeOrdered(least: Int) = assertTrue(quantity >= least)

Local variables
  line = Line { sku: "MUG", quantity: 0 }
Local variables in shouldBeOrdered() at CartTest.kt:12
  receiver = <same as line>
  least = 1
""")
assert console.contains("""
Differences (expected -> actual)
  quantity  5 -> 4

Local variables
  first = Line { sku: "TEA", quantity: 2 }
Local variables in a lambda at CartTest.kt:30
  doubled = Line { sku: "TEA", quantity: 4 }
""")
assert console.contains("""
CartTest.inlined() failed at CartTest.kt:37
  37 | lines.first { it.sku == wanted }
""")
