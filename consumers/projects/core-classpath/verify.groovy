assert new File(basedir, 'target/printed.txt').text.normalize() == '''\
Checkout.java:25
order.total() = Money 250 cents
Checkout.java:26
order.skus() = List(3) [ "A", "B", (...skipping 1 items...) ]
order.password() = <redacted>
(shortened by array_max = 2)
Checkout.java:27
styled = true
on the path: classes
on the path: vardump-core-0.3.0.jar
'''
