def report = """CartTest.counts(int) failed at CartTest.java:29
  29 | assertEquals(new Line("TEA", 2), line);

Differences (expected -> actual)
  quantity  2 -> 3

Arguments
  quantity = 3
Local variables
  line = Line { sku: "TEA", quantity: 3 }
Fields
  password = <redacted>
"""
def runs = new File(basedir, 'target/reports').listFiles()
def console = new File(basedir, 'build.log').text.normalize()
assert runs.size() == 4
assert console.count(report) == runs.size()
assert !console.contains('hunter2')

runs.each { run ->
  def xml = new groovy.xml.XmlSlurper().parse(new File(run, 'TEST-com.shop.CartTest.xml'))
  def output = { name -> xml.testcase.find { it.@name.text().startsWith(name) }.'system-out'.text() }
  assert [xml.@tests, xml.@failures, xml.@errors]*.text() == ['5', '2', '1']
  assert xml.text().count('Full report: ') == 3
  assert output('counts(int)[2]').normalize().contains(report)
  assert output('fits').contains('length = 6')
  assert output('waits').contains('payments = 1')
  assert output('passes') == ''

  def classPath = xml.'properties'.'property'.find { it.@name == 'surefire.test.class.path' }.@value.text()
  def jars = classPath.split(File.pathSeparator).collect { new File(it).name }.findAll { it.endsWith('.jar') }
  assert jars.findAll { !(it =~ /^(junit-|opentest4j|apiguardian|jspecify)/) }.sort() ==
      ['vardump-core-0.3.0.jar', 'vardump-junit-0.3.0.jar']
  assert run.name.startsWith('6') || !classPath.contains('jspecify')
}
assert new File(basedir, 'target/vardump').list().count { it.startsWith('CartTest.') } == 3
assert console.count('All failures: ') == runs.size()
