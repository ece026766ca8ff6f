package dev.vardump.example.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** Who placed an order. Dumps mask the password by its name. */
@Entity
public class Customer {
  @Id @GeneratedValue long id;
  String name = "";
  String password = "";

  protected Customer() {}

  Customer(String name, String password) {
    this.name = name;
    this.password = password;
  }

  public String getName() {
    return name;
  }
}
