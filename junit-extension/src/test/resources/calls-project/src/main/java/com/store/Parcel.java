package com.store;

public class Parcel {
  private String status = "NEW";

  public String getStatus() {
    return status;
  }

  public void setStatus(String status) {
    this.status = status;
  }
}
