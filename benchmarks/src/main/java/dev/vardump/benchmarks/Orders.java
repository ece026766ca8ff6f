package dev.vardump.benchmarks;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The values that are measured, with dates and optionals. They are nested as real ones are, and all
 * three libraries print them whole.
 */
@SuppressWarnings("unused") // The fields are read by reflection.
final class Orders {
  private Orders() {}

  enum State {
    OPEN,
    PAID
  }

  record Address(String street, String city, String postcode, Optional<String> floor) {}

  record Money(BigDecimal amount, String currency) {}

  static final class Customer {
    private final long id;
    private final String name;
    private final String email;
    private final boolean member = true;
    private final LocalDate since;
    private final Address address;

    Customer(int id) {
      this.id = id;
      name = "Customer " + id;
      email = "customer" + id + "@shop.example";
      since = LocalDate.of(2020, 1, 1).plusDays(id);
      address =
          new Address(
              id + " Harbour Road",
              "Dunedin",
              "9016",
              id % 2 == 0 ? Optional.empty() : Optional.of("second"));
    }
  }

  static final class Line {
    private final String sku;
    private final String title;
    private final int quantity;
    private final Money price;
    private final List<String> tags;

    Line(int number) {
      sku = "SKU-" + number;
      title = "Item number " + number;
      quantity = 1 + number % 5;
      price = new Money(BigDecimal.valueOf(995 + 100L * number, 2), "NZD");
      tags =
          number % 2 == 0
              ? List.of("kitchen", "size-" + number)
              : new ArrayList<>(List.of("garden", "sale", "size-" + number));
    }
  }

  static final class Order {
    private final long id;
    private final State state = State.PAID;
    private final Instant placed;
    private final Customer customer;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Object> notes = new HashMap<>();
    private final Optional<String> coupon;

    Order(int id, int lineCount) {
      this.id = id;
      placed = Instant.parse("2026-03-04T10:15:30Z").plusSeconds(id);
      customer = new Customer(id);
      for (int i = 0; i < lineCount; i++) {
        lines.add(new Line(i));
      }
      notes.put("channel", "web");
      notes.put("attempt", 2);
      coupon = id % 3 == 1 ? Optional.of("SPRING") : Optional.empty();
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
