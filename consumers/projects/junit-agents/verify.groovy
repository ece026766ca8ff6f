def coverage = { run -> new File(basedir, "target/reports/$run/jacoco.csv").readLines().sort() }
def results = { run -> new groovy.xml.XmlSlurper().parse(new File(basedir, "target/reports/$run/TEST-com.shop.PlannerTest.xml")) }

// JaCoCo finds no coverage for a class that reached it changed.
assert coverage('off').find { it.contains(',Planner,') }.split(',')[3] == '0'

['off', 'attached', 'javaagent', 'mockito-first'].each { run ->
  def xml = results(run)
  assert [xml.@tests, xml.@failures, xml.@errors]*.text() == ['5', '1', '1']
  assert coverage(run) == coverage('off')
}

['attached', 'javaagent', 'mockito-first'].each { run ->
  def xml = results(run)
  def report = xml.testcase.find { it.@name == 'divides' }.'system-out'.text().normalize()
  assert report.contains('Planner.java:12 | return count / perBox;\n')
  assert report.contains('stock = Stock <mock stock>')
  assert report.contains('count = 12')
  // The stubbed call is shown as the mock's, and Stock's own code is not shown as having run.
  assert report =~ /(?s)\nCalls at .*count\("TEA"\).* 12\b/
  assert !report.contains('sku.length()')

  // JaCoCo puts its probes inside the statement, and turns its jumps round.
  assert xml.testcase.find { it.@name == 'branches' }.'system-out'.text().normalize().contains('''
Values
  sku.isEmpty()                        false
  sku.length()                         3
  sku.length() > 5                     false
  sku.isEmpty() || sku.length() > 5    false
''')
}
return true
