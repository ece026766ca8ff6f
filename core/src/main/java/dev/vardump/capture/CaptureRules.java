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
  /** What a tree is captured for. Only {@link CaptureLimits} interprets this, as flags. */
  public enum Purpose {
    DISPLAY,
    /** As DISPLAY, but shared objects are repeated, so that two dumps compare line by line. */
    ASSERTION,
    /**
     * For programs to read, so library objects are shown by their fields and not by {@code
     * toString}.
     */
    JSON,
    /** No display limits, and a digest of whatever is masked. */
    DIFF,
    /** Captures recipes instead of the display views. */
    SOURCE
  }

  /** More than fit in one Java method, so source that reaches either limit is refused anyway. */
  private static final int MAX_SOURCE_VALUES = 10_000;

  private static final int MAX_SOURCE_CHARS = 2_000_000;

  private static final int MAX_TEXT_FORM_VALUES = 100_000;

  /** The user's filters, in the order that they are asked. */
  final List<Filter> filters;

  /** The order of map entries, if the user gave one. */
  final @Nullable Comparator<Map.Entry<?, ?>> order;

  /** Identifies these rules in a {@link ClassPlan}, which must not keep their filters alive. */
  final Object token = new Object();

  private final Settings settings;
  private final Set<BuiltinFilter> builtinFilters;
  private final Purpose purpose;
  private final boolean inCalls;

  /** The dumper's own rules, if these are derived from them and drop the user's filters. */
  private final @Nullable CaptureRules original;

  private final SecretPolicy secretPolicy;

  // These are computed on first use. A race only computes one twice.
  private @Nullable CaptureLimits limits;
  private @Nullable CaptureRules textForm;
  private final Map<Purpose, CaptureRules> byPurpose = new ConcurrentHashMap<>(2);

  public CaptureRules(
      Settings settings,
      List<Filter> filters,
      Set<BuiltinFilter> builtinFilters,
      @Nullable Comparator<Map.Entry<?, ?>> order,
      Purpose purpose) {
    this(settings, filters, builtinFilters, order, purpose, false, null);
  }

  private CaptureRules(
      Settings settings,
      List<Filter> filters,
      Set<BuiltinFilter> builtinFilters,
      @Nullable Comparator<Map.Entry<?, ?>> order,
      Purpose purpose,
      boolean inCalls,
      @Nullable CaptureRules original) {
    this.original = original;
    this.inCalls = inCalls;
    this.settings = settings;
    this.filters = filters;
    this.builtinFilters = builtinFilters;
    this.order = order;
    this.purpose = purpose;
    this.secretPolicy = new SecretPolicy(settings, inCalls);
  }

  public Settings settings() {
    return settings;
  }

  public List<Filter> filters() {
    return filters;
  }

  /** The built-in filters that are switched on. */
  public Set<BuiltinFilter> builtinFilters() {
    return builtinFilters;
  }

  public Purpose purpose() {
    return purpose;
  }

  public SecretPolicy secretPolicy() {
    return secretPolicy;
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
    return new CaptureRules(other, filters, builtinFilters, order, purpose, inCalls, original);
  }

  /** Returns rules under which a bare token or cookie name masks only credential-like text. */
  public CaptureRules forRecordedCalls() {
    return new CaptureRules(settings, filters, builtinFilters, order, purpose, true, original);
  }

  /** Returns the rules for Java source. Of the user's settings, only those for masking apply. */
  public CaptureRules forSource() {
    Settings whole =
        unlimited(Settings.DEFAULTS)
            .with(Option.REDACT, settings.get(Option.REDACT))
            .with(Option.REDACT_KEYS, settings.get(Option.REDACT_KEYS))
            .with(Option.REVEAL_KEYS, settings.get(Option.REVEAL_KEYS))
            .with(Option.NODE_MAX, MAX_SOURCE_VALUES)
            .with(Option.TEXT_MAX, MAX_SOURCE_CHARS);
    return new CaptureRules(
        whole, List.of(), EnumSet.allOf(BuiltinFilter.class), null, Purpose.SOURCE, false, this);
  }

  /** Returns the rules for a peek, which shows what is there without the user's filters. */
  public CaptureRules forPeek(Settings limited) {
    return new CaptureRules(limited, List.of(), builtinFilters, null, Purpose.DISPLAY, false, this);
  }

  /** Whether these rules show the fields of some objects that text shows in another way. */
  boolean bypassesTextForm() {
    return original != null || purpose == Purpose.JSON;
  }

  /** Returns the rules that capture a value as text would, but with room for all of it. */
  CaptureRules textForm() {
    if (original != null) {
      return original.textForm();
    }
    CaptureRules known = textForm;
    if (known == null) {
      Settings whole =
          unlimited(settings)
              .with(Option.NODE_MAX, MAX_TEXT_FORM_VALUES)
              .with(Option.GETTERS, false);
      known =
          new CaptureRules(whole, filters, builtinFilters, null, Purpose.DISPLAY, inCalls, null);
      textForm = known;
    }
    return known;
  }

  private static Settings unlimited(Settings limited) {
    return limited
        .with(Option.MAX_DEPTH, 0)
        .with(Option.STRING_MAX, 0)
        .with(Option.ARRAY_MAX, 0)
        .with(Option.HASH_MAX, 0);
  }

  /**
   * Returns these rules for another purpose. The result is cached, since new rules would need new
   * class plans.
   */
  public CaptureRules with(Purpose other) {
    CaptureRules known = other == purpose ? this : byPurpose.get(other);
    if (known == null) {
      known = new CaptureRules(settings, filters, builtinFilters, order, other, inCalls, original);
      byPurpose.put(other, known);
    }
    return known;
  }
}
