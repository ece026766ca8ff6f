package dev.vardump.capture;

import org.jspecify.annotations.Nullable;

/**
 * Limits a dump that starts inside another, as when a {@code toString} dumps {@code this}. The
 * inner dump does not ask that object to describe itself again, and all the inner dumps of one
 * outer dump share a budget.
 */
final class NestedDumpGuard {
  /** Holds a plain array, so that a thread between dumps references none of Vardump's classes. */
  private static final ThreadLocal<@Nullable Object @Nullable []> CURRENT = new ThreadLocal<>();

  private static final int MAX_NESTING = 3;
  private static final int MAX_NESTED_VALUES = 200_000;

  private final @Nullable Object[] current;
  private final @Nullable NestedDumpGuard outer;
  private final NestedDumpGuard outermost;
  private final int depth;
  private int allowance = MAX_NESTED_VALUES;
  private @Nullable Object described;

  private NestedDumpGuard(@Nullable Object[] current) {
    this.current = current;
    this.outer = (NestedDumpGuard) current[0];
    this.outermost = outer == null ? this : outer.outermost;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  static NestedDumpGuard enter() {
    @Nullable Object[] current = CURRENT.get();
    if (current == null) {
      current = new Object[1];
      CURRENT.set(current);
    }
    NestedDumpGuard nesting = new NestedDumpGuard(current);
    current[0] = nesting;
    return nesting;
  }

  void leave(int valuesUsed) {
    outermost.allowance -= valuesUsed;
    current[0] = outer;
  }

  /** Returns how many values this dump may hold, which is 0 if it is nested too deeply. */
  int maxValues() {
    if (depth == 0) {
      return Budget.MAX_VALUES;
    }
    return depth > MAX_NESTING ? 0 : Math.max(0, outermost.allowance);
  }

  void describing(Object value) {
    described = value;
  }

  boolean isDescribing(Object value) {
    for (NestedDumpGuard each = outer; each != null; each = each.outer) {
      if (each.described == value) {
        return true;
      }
    }
    return false;
  }
}
