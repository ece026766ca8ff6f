package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;

/** Numbers the sites, so that rewritten code can name one without a new constant in its class. */
public final class Sites {
  private static final List<Site> ALL = new ArrayList<>();

  private Sites() {}

  public static synchronized int register(Site site) {
    ALL.add(site);
    return ALL.size() - 1;
  }

  static synchronized Site get(int number) {
    return ALL.get(number);
  }
}
