package dev.vardump.example.browser;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that the browser tests dump. They are public, as FreeMarker needs them to be. */
public final class Shop {
  private Shop() {}

  public enum State {
    PAID
  }

  public record Address(String street, String city) {}

  public record Customer(String name, String password) {}

  public record Line(String sku, int quantity, BigDecimal price, Order order) {}

  public static final class Order {
    public final long id = 1042;
    public final State state = State.PAID;
    public final Instant placed = Instant.parse("2026-03-04T10:15:30Z");
    public final Customer customer = new Customer("Mira Osei", "hunter2");
    public final Address billing = new Address("12 Harbour Road", "Dunedin");
    public final Address shipping = billing;
    private final List<Line> lines = new ArrayList<>();
    public final Map<String, Object> notes = new HashMap<>(Map.of("attempt", 2, "channel", "web"));

    Order() {
      lines.add(new Line("TEA-250", 2, new BigDecimal("19.90"), this));
      lines.add(new Line("MUG\u00a012", 1, new BigDecimal("5.00"), this));
    }

    public List<Line> getLines() {
      return lines;
    }
  }
}
