def dump = '<pre>sizes = List(2) [ 1, (...skipping 1 items...) ] (shortened by array_max = 1)</pre>'
def on = ['freemarker: ' + dump, 'thymeleaf: ' + dump]
def off = [
  'log: The dump in freemarker.ftlh, line 1, shows nothing, since dumps are off. Remove it, or set' +
      ' vardump.enabled=true where you develop. Other dumps will be skipped without a message.',
  'freemarker:',
  'thymeleaf:'
]
def explained = ['There is no variable sises. Did you mean sizes?', 'sizes has no method sise(). Did you mean size()?']
def unexplained = ['half a page', 'half a page']
def plain = ['Whitelabel Error Page', 'no panel']
def debug = ['NumberFormatException: return &quot;redirect:/&quot; + Integer.parseInt(size);', 'size = "2"']
def printed = { run -> new File(basedir, "target/${run}.txt").readLines() }

for (version in ['4.2.0', '3.5.16', '3.0.0']) {
  assert printed(version) == off + on + off + unexplained + explained + plain + debug
}
for (version in ['4.2.0', '3.5.16']) {
  assert printed("$version-devtools") == on + on + off + explained + explained + debug + debug
}
assert printed('3.5.16-no-engine') == plain + debug
