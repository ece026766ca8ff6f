package dev.vardump.capture;

/**
 * The rule for library depth: the number of consecutive library objects on the path that ends at a
 * value. The {@code library_depth} option limits it.
 */
final class LibraryDepth {
  /** Stands in for the depth of a value that must show only its type, whatever the limit is. */
  static final int UNEXPANDED = Integer.MAX_VALUE;

  private LibraryDepth() {}

  /** JDK classes and arrays do not count toward the depth, and user classes reset it. */
  static int of(ClassPlan plan, TreePosition position) {
    return plan.isUserClass ? 0 : position.libraryDepth() + (plan.isLibraryClass ? 1 : 0);
  }

  static boolean exceedsLimit(int depth, CaptureLimits limits) {
    return depth > limits.maxLibraryDepth || depth == UNEXPANDED;
  }
}
