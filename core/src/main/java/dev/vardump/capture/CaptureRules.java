package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.filter.Filter;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.secret.SecretPolicy;
import java.util.Comparator;
import java.util.EnumSet;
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

  /** More than fit in one Java method, so source that reaches either limit is refused anyway. */
  private static final int MAX_SOURCE_VALUES = 10_000;

  private static final int MAX_SOURCE_CHARS = 2_000_000;

  /** The user's, in the order they are asked. */
  final List<Filter> filters;

  /** Of map entries, where the user gave one. */
  final @Nullable Comparator<Map.Entry<?, ?>> order;

  /** Stands for these rules in a {@link ClassPlan}, which must not keep their filters alive. */
  final Object token = new Object();

  private final Settings settings;
  private final Set<BuiltinFilter> families;
  private final Purpose purpose;
  private final boolean inCalls;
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
    this(settings, filters, families, order, purpose, false);
  }

  private CaptureRules(
      Settings settings,
      List<Filter> filters,
      Set<BuiltinFilter> families,
      @Nullable Comparator<Map.Entry<?, ?>> order,
      Purpose purpose,
      boolean inCalls) {
    this.inCalls = inCalls;
    this.settings = settings;
    this.filters = filters;
    this.families = families;
    this.order = order;
    this.purpose = purpose;
    this.secrets = new SecretPolicy(settings, inCalls);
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
    return new CaptureRules(other, filters, families, order, purpose, inCalls);
  }

  /** Returns rules under which a bare token or cookie name masks only credential-like text. */
  public CaptureRules forRecordedCalls() {
    return new CaptureRules(settings, filters, families, order, purpose, true);
  }

  /** Returns the rules for Java source. Of the user's settings, only those for masking apply. */
  public CaptureRules forSource() {
    Settings whole =
        Settings.DEFAULTS
            .with(Option.REDACT, settings.get(Option.REDACT))
            .with(Option.REDACT_KEYS, settings.get(Option.REDACT_KEYS))
            .with(Option.REVEAL_KEYS, settings.get(Option.REVEAL_KEYS))
            .with(Option.NODE_MAX, MAX_SOURCE_VALUES)
            .with(Option.TEXT_MAX, MAX_SOURCE_CHARS);
    for (Option<Integer> limit :
        List.of(Option.MAX_DEPTH, Option.STRING_MAX, Option.ARRAY_MAX, Option.HASH_MAX)) {
      whole = whole.with(limit, 0);
    }
    return new CaptureRules(
        whole, List.of(), EnumSet.allOf(BuiltinFilter.class), null, Purpose.SOURCE);
  }

  /** Each is kept, since its plans would otherwise be made anew for each use. */
  public CaptureRules with(Purpose other) {
    CaptureRules known = other == purpose ? this : repurposed.get(other);
    if (known == null) {
      known = new CaptureRules(settings, filters, families, order, other, inCalls);
      repurposed.put(other, known);
    }
    return known;
  }
}
