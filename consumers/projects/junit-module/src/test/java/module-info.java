open module com.shop.tests {
  requires com.shop;
  requires dev.vardump.junit;
  requires org.junit.jupiter.api;
}
