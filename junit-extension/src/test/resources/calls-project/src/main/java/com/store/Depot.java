package com.store;

import java.util.ArrayList;
import java.util.List;

public class Depot {
  public void ship(Parcel parcel, int grams) {
    check(parcel, grams + 1);
    label(grams);
  }

  private void check(Parcel parcel, int grams) {
    parcel.setStatus(grams > 2000 ? "HELD" : "SENT");
  }

  public List<String> labels(int grams) {
    List<String> labels = new ArrayList<>();
    addLabel(labels, grams);
    return labels;
  }

  private void addLabel(List<String> labels, int grams) {
    labels.add(grams / 100 + " kg");
  }

  private String label(int grams) {
    return grams + " g";
  }
}
