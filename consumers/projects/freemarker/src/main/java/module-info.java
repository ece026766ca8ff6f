module com.shop {
  requires dev.vardump.freemarker;

  opens com.shop;
}
