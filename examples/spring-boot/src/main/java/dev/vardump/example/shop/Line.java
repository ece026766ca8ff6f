package dev.vardump.example.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One article of an order. It points back at the order, which a dump shows as a link. */
@Entity
public class Line {
  @Id @GeneratedValue long id;
  String sku = "";
  int quantity;
  BigDecimal price = BigDecimal.ZERO;
  @ManyToOne @Nullable Purchase order;

  protected Line() {}

  Line(Purchase order, String sku, int quantity, BigDecimal price) {
    this.order = order;
    this.sku = sku;
    this.quantity = quantity;
    this.price = price;
  }

  public String getSku() {
    return sku;
  }
}
