// The daemon gets a registry of its own, so that --stop ends no other daemon.
def gradle = { String... arguments ->
  def builder = new ProcessBuilder(['gradle', '--console=plain',
      "-Dorg.gradle.daemon.registry.base=$basedir/daemons", "-Dmaven.repo.local=$localRepositoryPath",
      *arguments]*.toString()).directory(basedir).redirectErrorStream(true)
  builder.environment().JAVA_HOME = System.getProperty('java.home')
  builder.environment().remove('CI')
  def console = builder.start().text.normalize()
  println console
  console
}
def read = { name -> new File(basedir, "build/vardump/$name").text }
def failureInXml = { task, name ->
  new groovy.xml.XmlSlurper().parse(new File(basedir, "build/test-results/$task/TEST-com.shop.${name}.xml"))
      .testcase.failure.text().normalize()
}
def statement = '| assertEquals(900, total);'

try {
  // With Gradle's defaults, the console has the index's address and the XML has the report.
  def console = gradle('test', '--tests', 'StaleTest')
  assert console.count("All failures: ${new File(basedir, 'build/vardump/index.html').toPath().toUri()}") == 1
  assert !console.contains(statement)
  def failure = failureInXml('test', 'StaleTest')
  assert failure.startsWith('org.opentest4j.AssertionFailedError: expected: <900> but was: <4>')
  assert ['StaleTest.test() failed at', statement, 'total = 4', 'Full report: '].every(failure::contains)
  assert read('index.html').contains('StaleTest')

  // A second build in the same daemon: two tasks, three JVMs in turn, and a touched source file.
  assert new File(basedir, 'src/test/java/com/shop/CartTest.java').setLastModified(System.currentTimeMillis())
  console = gradle('test', '--tests', 'CartTest', '--tests', 'OrderTest', 'integrationTest', '--continue')
  assert console.contains(':compileTestJava UP-TO-DATE') && !console.contains('Starting a Gradle Daemon')
  ['index.html', 'failures.md'].collect(read).each { list ->
    assert list.contains('3 failures, 3 causes') && !list.contains('StaleTest')
    assert ['CartTest', 'OrderTest', 'CheckoutIT'].every { list.contains("${it}.test() failed") }
  }
  assert failureInXml('integrationTest', 'CheckoutIT').contains('total = 5')
  assert failureInXml('test', 'CartTest').contains(statement)

  // The manual's snippet. With --fail-fast, Gradle kills the JVM at the first failure.
  console = gradle('test', '--tests', 'OrderTest', '-Ptuned', '-Dvardump.junit.directory=build/tuned',
      '--configuration-cache', '--fail-fast')
  assert console.count(statement) == 1 && console.contains('total = 6') && console.contains('All failures: ')
  assert new File(basedir, 'build/tuned/failures.md').text.startsWith('# 1 failure,')
} finally {
  gradle('--stop')
}
return true
