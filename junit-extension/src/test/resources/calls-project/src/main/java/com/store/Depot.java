package com.store;

public class Depot {
  public void ship(Parcel parcel, int grams) {
    check(parcel, grams + 1);
    label(grams);
  }

  private void check(Parcel parcel, int grams) {
    parcel.setStatus(grams > 2000 ? "HELD" : "SENT");
  }

  private String label(int grams) {
    return grams + " g";
  }
}
