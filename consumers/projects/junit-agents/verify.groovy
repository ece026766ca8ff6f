['attached', 'javaagent'].each { run ->
  def xml = new groovy.xml.XmlSlurper().parse(new File(basedir, "target/reports/$run/TEST-com.shop.PlannerTest.xml"))
  assert [xml.@tests, xml.@failures, xml.@errors]*.text() == ['4', '1', '1']
  def report = xml.testcase.find { it.@name == 'divides' }.'system-out'.text().normalize()
  assert report.contains('Planner.java:12 | return count / perBox;\n\n')
  assert report.contains('stock = Stock <mock stock>')
  assert report.contains('  sku = "TEA"\n  perBox = 0\n  count = 12\n')

  // JaCoCo puts its probes inside the statement, and turns its jumps round.
  assert xml.testcase.find { it.@name == 'branches' }.'system-out'.text().normalize().contains('''
Values
  sku.isEmpty()                        false
  sku.length()                         3
  sku.length() > 5                     false
  sku.isEmpty() || sku.length() > 5    false
''')

  // JaCoCo finds no coverage for a class that reached it changed.
  def planner = new File(basedir, "target/reports/$run/jacoco.csv").readLines().find { it.contains(',Planner,') }
  assert planner.split(',')[3] == '0'
}
return true
