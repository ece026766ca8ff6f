for (version in ['3.1.7.RELEASE', '3.1.0.RELEASE']) {
  for (path in ['class-path', 'module-path']) {
    def lines = new File(basedir, "target/$version-${path}.txt").readLines()
    assert lines.findAll { !it.startsWith('SLF4J') }.join('\n') == '''\
order = Order { id: 1042, password: <redacted> }
local variables
  size = 1042
variables
  order = Order { id: 1042, password: <redacted> }
  stock = <lazy, not loaded>
74 65 61
<b>1</b>
order has no property di. Did you mean id?'''
  }
}
