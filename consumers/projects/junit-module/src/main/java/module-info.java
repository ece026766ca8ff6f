open module com.shop {
  exports com.shop;
}
