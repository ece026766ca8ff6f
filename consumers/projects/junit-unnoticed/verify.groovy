def runs = new File(basedir, 'target/reports').listFiles()
assert runs.size() == 2
runs.each { run ->
  ['UnnoticedTest', 'DebuggerTest', 'RecursionTest'].each { name ->
    def xml = new groovy.xml.XmlSlurper().parse(new File(run, "TEST-com.shop.${name}.xml"))
    assert xml.@tests.toInteger() > 0 && xml.@skipped == '0'
  }
}
return true
