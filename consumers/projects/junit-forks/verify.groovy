// Three JVMs, of which the last starts after another has ended. They have two working directories.
def index = new File(basedir, 'target/vardump/index.html').text
assert index.contains('3 failures, 1 cause')
assert ['CartTest', 'OrderTest', 'StockTest'].every { index.contains("${it}.test() failed") }
assert !index.contains('StaleTest')
assert new File(basedir, "target/vardump/failures.md").text.count("```text") == 3
return true
