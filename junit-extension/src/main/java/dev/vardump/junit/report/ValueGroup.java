package dev.vardump.junit.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Values under one title in a report.
 *
 * @param qualifier makes a name that another group has too into one that is this group's alone
 */
record ValueGroup(String title, Style style, UnaryOperator<String> qualifier, List<Item> items) {
  enum Style {
    /** {@code name = value} */
    VARIABLES,
    /** An expression, and its value in a column beside it. */
    ROWS,
    /** {@code mock.method(value, value)}, from an object of the arguments. */
    CALLS
  }

  /** It is chosen if it is to be expanded even where it is machinery. */
  record Item(String label, @Nullable Object value, Rank rank, boolean chosen) {}
}
