package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;

/** Numbers the sites, so that rewritten code can name one without a new constant in its class. */
public final class ProbeSites {
  private static final List<ProbeSite> ALL = new ArrayList<>();

  private ProbeSites() {}

  public static synchronized int register(ProbeSite site) {
    ALL.add(site);
    return ALL.size() - 1;
  }

  static synchronized ProbeSite get(int number) {
    return ALL.get(number);
  }
}
