package dev.vardump.junit.rewrite;

/**
 * How one class is to be rewritten.
 *
 * @param values whether statements keep the values inside them, where the role has statements
 * @param calls whether calls are recorded
 */
public record RewritePlan(Role role, boolean values, boolean calls) {
  /** Why a class is rewritten. */
  public enum Role {
    /** A test class, or a class that belongs with one. */
    TEST,
    /** A class of a package that {@code vardump.junit.packages} names. */
    NAMED_PACKAGE,
    /** Any other class that the build compiled. Only its calls are recorded. */
    PROJECT,
    /** A class of AssertJ or Mockito that is made to announce something. */
    LIBRARY
  }

  /** As {@code equals}, which for a record is slow to link, and would be on every run's path. */
  public boolean matches(RewritePlan other) {
    return role == other.role && values == other.values && calls == other.calls;
  }

  public boolean recordsStatements() {
    return role == Role.TEST || role == Role.NAMED_PACKAGE;
  }
}
