module com.shop {
  requires dev.vardump.thymeleaf;

  opens com.shop;
}
