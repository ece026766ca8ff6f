def console = new File(basedir, 'build.log').text
assert !console.contains('hunter2')
assert !console.contains('Java agent has been loaded dynamically')

def runs = new File(basedir, 'target/reports').listFiles()
assert runs.size() == 2
runs.each { run ->
  def xml = new groovy.xml.XmlSlurper().parse(new File(run, 'TEST-com.shop.CustomerTest.xml'))
  def test = { name -> xml.testcase.find { it.@name == name } }
  assert test('covered').failure.text().contains('but was: Customer { name: "Mira", password: <redacted> }')
  assert test('covered').'system-out'.text().contains('name  "Noor" -> "Mira"')
  assert test('covered').'system-out'.text().contains('found = Customer { name: "Mira"')
  assert test('soft').'system-out'.text().contains('visits = 0')
  assert test('uncovered').failure.text().contains('CustomerTest$Customer@')
  assert test('uncovered').'system-out'.isEmpty()
  assert test('hamcrest').failure.text().contains('name  "Noor" -> "Mira"')
}
return true
