package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;

/** The registry of {@link ProbeSite}s. Rewritten code refers to a site by its number. */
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
