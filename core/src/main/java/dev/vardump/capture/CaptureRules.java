package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import dev.vardump.secret.SecretPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that decides what a capture reads. Immutable. */
public final class CaptureRules {
  /** What the tree is for. */
  public enum Purpose {
    DISPLAY,
    /** Display with shared objects repeated, so that two dumps compare line by line. */
    ASSERTION,
    /** For programs to read, so that a library's objects keep to their fields. */
    JSON,
    /** No display limits, and a digest of whatever is masked. */
    DIFF,
    /** Recipes in the place of the views for display. */
    SOURCE
  }

  /** The user's, in the order they are asked. */
  final List<Filter> filters;

  /** Of map entries, where the user gave one. */
  final @Nullable Comparator<Map.Entry<?, ?>> order;

  /** Stands for these rules in a {@link ClassPlan}, which must not keep their filters alive. */
  final Object token = new Object();

  private final Settings settings;
  private final Set<BuiltinFilter> families;
  private final Purpose purpose;
  private final SecretPolicy secrets;

  // A race makes a spare one of either.
  private @Nullable CaptureLimits limits;
  private final Map<Purpose, CaptureRules> repurposed = new ConcurrentHashMap<>(2);

  public CaptureRules(
      Settings settings,
      List<Filter> filters,
      Set<BuiltinFilter> families,
      @Nullable Comparator<Map.Entry<?, ?>> order,
      Purpose purpose) {
    this.settings = settings;
    this.filters = filters;
    this.families = families;
    this.order = order;
    this.purpose = purpose;
    this.secrets = new SecretPolicy(settings);
  }

  public Settings settings() {
    return settings;
  }

  public List<Filter> filters() {
    return filters;
  }

  /** The built-in filters that are switched on. */
  public Set<BuiltinFilter> families() {
    return families;
  }

  public Purpose purpose() {
    return purpose;
  }

  public SecretPolicy secrets() {
    return secrets;
  }

  CaptureLimits limits() {
    CaptureLimits known = limits;
    if (known == null) {
      known = new CaptureLimits(settings, purpose);
      limits = known;
    }
    return known;
  }

  public CaptureRules with(Settings other) {
    return new CaptureRules(other, filters, families, order, purpose);
  }

  /** Each is kept, since its plans would otherwise be made anew for each use. */
  public CaptureRules with(Purpose other) {
    CaptureRules known = other == purpose ? this : repurposed.get(other);
    if (known == null) {
      known = new CaptureRules(settings, filters, families, order, other);
      repurposed.put(other, known);
    }
    return known;
  }
}
