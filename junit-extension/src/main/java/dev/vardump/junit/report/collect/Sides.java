package dev.vardump.junit.report.collect;

import dev.vardump.tree.ValuePath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two values that a failed assertion compared.
 *
 * @param written what the assertion's message has for each, if that came from {@code toString}
 * @param path where the two are within the arrays or iterables that the assertion was given
 */
public record Sides(
    @Nullable Object expected,
    @Nullable Object actual,
    List<String> written,
    Kind kind,
    ValuePath path) {
  /** How the assertion compared them. */
  public enum Kind {
    EQUALS,
    IDENTITY,
    FIELD_BY_FIELD
  }
}
