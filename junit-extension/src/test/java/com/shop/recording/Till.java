package com.shop.recording;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Code under test, whose calls are recorded. */
public class Till {
  /** Something for a test to mock. */
  public interface Rates {
    int rateOf(String country);
  }

  /** Its constructor can fail before and after {@code super}. */
  public static final class Drawer extends ArrayList<String> {
    private static final long serialVersionUID = 1;

    public Drawer(int slots) {
      super(slots);
      int coins = slots * 2;
      if (coins > 10) {
        throw new IllegalStateException("too many");
      }
    }
  }

  private int minimum = 1000;

  public int minimum() {
    return minimum;
  }

  public long total(int cents, String coupon) {
    int discount = discount(coupon.trim(), cents);
    return (long) cents - discount;
  }

  public int discount(String coupon, int subtotal) {
    if (subtotal > minimum()) {
      int percent = coupon.length();
      return subtotal * percent / 100;
    }
    return 0;
  }

  public int perItem(int cents, int items) {
    int total = cents + 500;
    int each = total / items;
    return each;
  }

  public int parseOrZero(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException swallowed) {
      return 0;
    }
  }

  public void read(String text) throws Exception {
    try (StringReader reader = new StringReader(text)) {
      int first = reader.read();
      if (first == '!') {
        throw new IllegalArgumentException("shouting");
      }
    }
  }

  public void fill(List<String> items) {
    items.add("tea");
  }

  public BigDecimal keep(String text, Integer number, Object temporary) {
    return new BigDecimal(text + number);
  }

  public boolean isValid(int item, int wrong) {
    for (int i = 0; i < 20; i++) {
      discount("", i);
    }
    return item != wrong;
  }

  public long sumThenAverage(int count, int items) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += discount("", i);
    }
    return perItem((int) sum, items);
  }

  public void countDown(int from) {
    for (int i = from; ; i--) {
      share(i);
    }
  }

  private void share(int items) {
    perItem(7, items);
  }

  public int ping(int depth) {
    return pong(depth + 1) + 1;
  }

  private int pong(int depth) {
    return ping(depth + 1) + 1;
  }

  @SuppressWarnings("InfiniteRecursion") // It ends by throwing.
  public int halve(int cents, int rounds) {
    int half = cents / 2;
    if (half == 1) {
      throw new IllegalStateException("a cent");
    }
    int share = 100 / half;
    return halve(half, rounds + 1) + share;
  }

  public int tax(Rates rates, String country) {
    return rates.rateOf(country) * 2;
  }

  public int delegate(Till other) {
    return other.discount("SPRING", 5000);
  }
}
