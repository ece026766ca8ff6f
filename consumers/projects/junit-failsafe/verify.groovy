['index.html', 'failures.md'].collect { new File(basedir, "target/vardump/$it").text }.each { list ->
  assert list.contains('3 failures, 3 causes, 1 flaky')
  assert ['CartTest', 'FlakyTest', 'CheckoutIT'].every { list.contains("${it}.test() failed") }
}
assert new File(basedir, 'target/vardump/failures.md').text =~ /is flaky.*\s+```text\sFlakyTest/

// CI annotations read only the failure element.
def testCase = { plugin, name ->
  new groovy.xml.XmlSlurper().parse(new File(basedir, "target/$plugin-reports/TEST-com.shop.${name}.xml")).testcase
}
def failure = testCase('surefire', 'CartTest').failure
assert failure.@message.text() == 'expected: <900> but was: <3>'
assert failure.@type.text() == 'org.opentest4j.AssertionFailedError'
assert failure.text().count('total = 3') == 1
assert testCase('failsafe', 'CheckoutIT').failure.text().contains('total = 5')
assert testCase('surefire', 'FlakyTest').flakyFailure.stackTrace.text().contains('FlakyTest.test() failed at')
return true
