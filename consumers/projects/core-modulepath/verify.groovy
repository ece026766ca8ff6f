assert new File(basedir, 'target/printed.txt').text.normalize() == '''\
Checkout.java:15
order = Order { id: 7, placed: LocalDate 2026-03-04 }
new Till() = Till 40 in cash
new Safe() = Safe <not open: add "opens com.shop.vault to dev.vardump;" to module com.shop>
Checkout.java:16
styled = true
on the path: [classes, vardump-core-0.3.0.jar]
'''
