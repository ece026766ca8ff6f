for (version in ['2.3.35', '2.3.30']) {
  for (path in ['class-path', 'module-path']) {
    def lines = new File(basedir, "target/$version-${path}.txt").readLines()
    assert lines.join('\n') == '''\
order = Order { id: 1042, password: <redacted> }
properties in a template
  Order <call as methods: id(), password()>
data model
  order = Order { id: 1042, password: <redacted> }
loop and local variables
  key = "size"
  size = 2
properties in a template
  Order <call as methods: id(), password()>
order has no property di. Did you mean id()?'''
  }
}
