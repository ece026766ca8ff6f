package com.shop;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An order with what makes objects hard to print: a cycle, a shared object and a secret. */
@SuppressWarnings("unused") // Only Vardump reads most of these fields.
public final class Order {
  /** How far an order has come. */
  public enum State {
    OPEN,
    PAID
  }

  /** Who placed it. */
  public record Customer(String name, String password) {}

  /** Where it goes. */
  public record Address(String street, String city) {}

  /** One article. */
  public record Line(String sku, int quantity, BigDecimal price, Order order) {}

  private final long id = 1042;
  private final State state = State.PAID;
  private final Instant placed = Instant.parse("2026-03-04T10:15:30Z");
  private final Customer customer = new Customer("Mira Osei", "hunter2");
  private final List<Line> lines = new ArrayList<>();
  private final Address billing = new Address("12 Harbour Road", "Dunedin");
  private final Address shipping = billing;
  private final Map<String, Object> notes = new HashMap<>(Map.of("channel", "web", "attempt", 2));

  static Order load() {
    return new Order().add("SKU-1", 2, "19.90").add("SKU\u00a02", 1, "5.00");
  }

  public long getId() {
    return id;
  }

  public Customer getCustomer() {
    return customer;
  }

  public List<Line> getLines() {
    return lines;
  }

  public int getItemCount() {
    return lines.stream().mapToInt(Line::quantity).sum();
  }

  Order add(String sku, int quantity, String price) {
    lines.add(new Line(sku, quantity, new BigDecimal(price), this));
    return this;
  }
}
