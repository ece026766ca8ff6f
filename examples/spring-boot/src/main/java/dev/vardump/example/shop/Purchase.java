package dev.vardump.example.shop;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order. Both of its associations are lazy, and a dump loads neither. */
@Entity
public class Purchase {
  static final long SAMPLE_ID = 1042;

  @Id long id;

  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
  @Nullable Customer customer;

  @OneToMany(mappedBy = "order", cascade = CascadeType.ALL)
  @OrderBy("id")
  List<Line> lines = new ArrayList<>();

  protected Purchase() {}

  Purchase(long id, Customer customer) {
    this.id = id;
    this.customer = customer;
  }

  void add(String sku, int quantity, BigDecimal price) {
    lines.add(new Line(this, sku, quantity, price));
  }

  public @Nullable Customer getCustomer() {
    return customer;
  }

  public List<Line> getLines() {
    return lines;
  }
}
