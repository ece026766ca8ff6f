package dev.vardump.freemarker;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Values with getters for templates to get wrong. */
public final class Orders {
  private Orders() {}

  @interface Secret {}

  public record Line(String sku, int quantity) {}

  public static final class Customer {
    private final String name = "Mira Osei";
    private final String password = "hunter2";
    @Secret private final String code = "k9k9";

    public String getCode() {
      return code;
    }

    public String getName() {
      return name;
    }

    public String getPassword() {
      return password;
    }
  }

  /** Counts the calls of its getters. */
  @SuppressWarnings("unused") // Only dumps read the note.
  public static final class Order {
    static final AtomicInteger CALLS = new AtomicInteger();
    private final long id = 1042;
    private final Customer customer = new Customer();
    private final Customer payer = null;
    private final List<Line> lines = List.of(new Line("TEA", 2));
    private final String note = "gift";

    public long getId() {
      CALLS.incrementAndGet();
      return id;
    }

    public Customer getCustomer() {
      CALLS.incrementAndGet();
      return customer;
    }

    public Customer getPayer() {
      CALLS.incrementAndGet();
      return payer;
    }

    public Customer getRecipient() {
      CALLS.incrementAndGet();
      return new Customer();
    }

    public List<Line> getLines() {
      CALLS.incrementAndGet();
      return lines;
    }

    @SuppressWarnings("DoNotCallSuggester") // A template calls it.
    public int getTotal() {
      throw new IllegalStateException("no prices");
    }
  }
}
