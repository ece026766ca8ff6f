package dev.vardump.capture;

import dev.vardump.builtin.Family;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides what a capture reads.
 *
 * @param filters the user's, in the order they are asked
 * @param families the built-in filters that are switched on
 * @param order of map entries, where the user gave one
 */
public record CaptureRules(
    Settings settings,
    List<Filter> filters,
    Set<Family> families,
    @Nullable Comparator<Map.Entry<?, ?>> order,
    Purpose purpose) {

  /** What the tree is for. */
  public enum Purpose {
    DISPLAY,
    /** Display with shared objects repeated, so that two dumps compare line by line. */
    ASSERTION,
    /** No display limits, and a digest of whatever is masked. */
    DIFF,
    /** Recipes in the place of the views for display. */
    SOURCE
  }

  public CaptureRules with(Settings other) {
    return new CaptureRules(other, filters, families, order, purpose);
  }

  public CaptureRules with(Purpose other) {
    return new CaptureRules(settings, filters, families, order, other);
  }
}
