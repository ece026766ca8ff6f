def console = new File(basedir, 'build.log').text.normalize()
assert console.contains("""
CartTest.every line is ordered() failed at CartTest.kt:12
  21 | line.shouldBeOrdered(1)
  12 | private fun Line.shouldBeOrdered(least: Int) = assertTrue(quantity >= least)

Values
  quantity             0
  quantity >= least    false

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
assert console.contains("""
Values
  cart.lines                                      List(1) [ Line { sku: "TEA", quantity: 2 } ]
  cart.lines.first()                              Line { sku: "TEA", quantity: 2 }
  cart.lines.first().sku                          "TEA"
  cart.lines.first().sku == "MUG"                 false
  cart.lines[0]                                   <same as cart.lines.first()>
  cart.lines[0].quantity                          2
  cart.lines.size                                 1
  cart.lines.size + 1                             2
  cart.lines[0].quantity > cart.lines.size + 1    false
""")
assert console.contains("""
Values
  cart.coupon     null
  cart.total()    7
""")
assert console.contains('  sku.trim().uppercase().startsWith("M")    false\n')
assert console =~ /\n  line.sku \+ "-" \+ line.quantity +"TEA-2"\n/
assert console.contains("""
  hits.toDouble() / total    0.25
  total shl 1                8
  "" + hits + total + hits.toDouble() / total + (total shl 1)    "140.258"
""")
assert console.contains('  line.copy() === line || any is IntArray    false\n')
