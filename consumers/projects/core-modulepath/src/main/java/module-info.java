module com.shop {
  requires dev.vardump;

  // com.shop.vault stays closed.
  opens com.shop to
      dev.vardump;

  provides dev.vardump.filter.Filter with
      com.shop.vault.TillFilter;
}
