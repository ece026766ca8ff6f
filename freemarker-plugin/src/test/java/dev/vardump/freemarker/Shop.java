package dev.vardump.freemarker;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that the tests dump. They are public, as FreeMarker needs them to be. */
public final class Shop {
  private Shop() {}

  public enum State {
    PAID
  }

  public record Address(String street, String city) {}

  public record Line(String sku, int quantity, BigDecimal price, Order order) {}

  public static final class Customer {
    private final String name = "Mira Osei";
    private final String password = "hunter2";

    public String getName() {
      return name;
    }

    public String getPassword() {
      return password;
    }

    public Address getAddress() {
      return null;
    }

    @SuppressWarnings("DoNotCallSuggester") // A template calls it.
    public int getPoints() {
      throw new IllegalStateException("no account");
    }
  }

  public static final class Order {
    final long id = 1042;
    final State state = State.PAID;
    final Instant placed = Instant.parse("2026-03-04T10:15:30Z");
    final Customer customer = new Customer();
    final List<Line> lines = new ArrayList<>();
    final Address billing = new Address("12 Harbour Road", "Dunedin");
    final Address shipping = billing;
    final Map<String, Object> notes = new HashMap<>(Map.of("attempt", 2, "channel", "web"));

    Order() {
      lines.add(new Line("TEA-250", 2, new BigDecimal("19.90"), this));
      lines.add(new Line("MUG\u00a012", 1, new BigDecimal("5.00"), this));
    }

    public long getId() {
      return id;
    }

    public State getState() {
      return state;
    }

    public Instant getPlaced() {
      return placed;
    }

    public Customer getCustomer() {
      return customer;
    }

    public List<Line> getLines() {
      return lines;
    }

    public Address getBilling() {
      return billing;
    }

    public Address getShipping() {
      return shipping;
    }

    public int getItemCount() {
      return lines.stream().mapToInt(Line::quantity).sum();
    }
  }
}
