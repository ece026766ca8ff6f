package dev.vardump.benchmarks;

import dev.vardump.benchmarks.Orders.Line;
import dev.vardump.benchmarks.Orders.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of {@link Orders} with only strings, numbers, enums, {@code BigDecimal}s, lists and
 * maps. Jackson is slow at dates and optionals, so these values are the harder comparison. The
 * classes are repeated because a field of type {@code Object} would also slow Jackson down.
 */
@SuppressWarnings("unused") // The fields are read by reflection.
final class PlainOrders {
  private PlainOrders() {}

  record Address(String street, String city, String postcode, @Nullable String floor) {}

  static final class Customer {
    private final long id;
    private final String name;
    private final String email;
    private final boolean member = true;
    private final int since;
    private final Address address;

    Customer(int id) {
      this.id = id;
      name = "Customer " + id;
      email = "customer" + id + "@shop.example";
      since = 2000 + id;
      address = new Address(id + " Harbour Road", "Dunedin", "9016", id % 2 == 0 ? null : "second");
    }
  }

  static final class Order {
    private final long id;
    private final State state = State.PAID;
    private final long placed;
    private final Customer customer;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Object> notes = new HashMap<>();
    private final @Nullable String coupon;

    Order(int id, int lineCount) {
      this.id = id;
      placed = 1_772_619_330L + id;
      customer = new Customer(id);
      for (int i = 0; i < lineCount; i++) {
        lines.add(new Line(i));
      }
      notes.put("channel", "web");
      notes.put("attempt", 2);
      coupon = id % 3 == 1 ? "SPRING" : null;
    }
  }

  static Object named(String name) {
    return switch (name) {
      case "small" -> new Customer(1);
      case "order" -> new Order(1, 20);
      default -> orders(30, 10);
    };
  }

  private static List<Order> orders(int count, int lines) {
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      orders.add(new Order(i, lines));
    }
    return orders;
  }
}
