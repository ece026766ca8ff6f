package dev.vardump;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The order that the tests and the docs dump. */
@SuppressWarnings("unused") // The fields are read by reflection.
public final class Shop {
  private Shop() {}

  public enum State {
    OPEN,
    PAID
  }

  public record Customer(String name, String password) {}

  public record Address(String street, String city) {}

  public record Money(BigDecimal amount, String currency) {}

  public static final class Line {
    private final String sku;
    private final int quantity;
    private final BigDecimal price;
    private final Order order;

    Line(String sku, int quantity, String price, Order order) {
      this.sku = sku;
      this.quantity = quantity;
      this.price = new BigDecimal(price);
      this.order = order;
    }
  }

  public static final class Order {
    private final long id = 1042;
    private final State state = State.PAID;
    private final Instant placed = Instant.parse("2026-03-04T10:15:30Z");
    private final Customer customer = new Customer("Mira Osei", "hunter2");
    private final List<Line> lines =
        new ArrayList<>(
            List.of(new Line("SKU-1", 2, "19.90", this), new Line("SKU\u00a02", 1, "5.00", this)));
    private final Address billing = new Address("12 Harbour Road", "Dunedin");
    private final Address shipping = billing;
    private final Map<String, Object> notes = new HashMap<>(Map.of("channel", "web", "attempt", 2));
    private final int[] samples = Arrays.copyOf(new int[] {3, 1, 4, 1, 5, 9}, 5000);
  }

  /** A map that keeps the order of these keys and values, which may be null. */
  public static Map<Object, Object> ordered(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
