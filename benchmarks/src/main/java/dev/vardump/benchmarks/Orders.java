package dev.vardump.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that are measured: plain objects that all three libraries print whole. */
@SuppressWarnings("unused") // The fields are read by reflection.
final class Orders {
  private Orders() {}

  enum State {
    OPEN,
    PAID
  }

  static final class Customer {
    private final long id;
    private final String name;
    private final String email;
    private final boolean member = true;

    Customer(int id) {
      this.id = id;
      this.name = "Customer " + id;
      this.email = "customer" + id + "@shop.example";
    }
  }

  static final class Line {
    private final String sku;
    private final String title;
    private final int quantity;
    private final BigDecimal price;

    Line(int number) {
      sku = "SKU-" + number;
      title = "Item number " + number;
      quantity = 1 + number % 5;
      price = BigDecimal.valueOf(995 + 100L * number, 2);
    }
  }

  static final class Order {
    private final long id;
    private final State state = State.PAID;
    private final Customer customer;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Object> notes = new HashMap<>();

    Order(int id, int lineCount) {
      this.id = id;
      customer = new Customer(id);
      for (int i = 0; i < lineCount; i++) {
        lines.add(new Line(i));
      }
      notes.put("channel", "web");
      notes.put("attempt", 2);
    }
  }

  static Object named(String name) {
    return switch (name) {
      case "small" -> new Customer(1);
      case "order" -> new Order(1, 20);
      default -> orders(30, 10);
    };
  }

  static List<Order> orders(int count, int lines) {
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      orders.add(new Order(i, lines));
    }
    return orders;
  }
}
