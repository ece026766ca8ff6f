package dev.vardump;

import dev.vardump.caller.CallerName;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.ConfigCache;
import dev.vardump.config.DumperAccess;
import dev.vardump.config.DumperOverrides;
import dev.vardump.config.ResolvedConfig;
import dev.vardump.config.SourcedOption;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.option.Option;
import dev.vardump.option.table.OptionValue;
import dev.vardump.render.Format;
import dev.vardump.session.CaptureSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Dumps values with your own options and filters.
 *
 * <pre>{@code
 * Dumper dumper = Dumper.configured()
 *     .with(Option.ARRAY_MAX, 20)
 *     .with("theme", "monokai")
 *     .withFilter(Money.class, money -> View.text(money.amount() + " " + money.currency()));
 * dumper.p(order);
 * }</pre>
 *
 * <p>It has the same methods as {@link Dump}. It is immutable and thread-safe: each {@code with}
 * returns a new one.
 */
public final class Dumper {
  private static final Dumper CONFIGURED = new Dumper(DumperOverrides.none(true));
  private static final Dumper DEFAULTS = new Dumper(DumperOverrides.none(false));

  static {
    DumperAccess.grant(
        new DumperAccess() {
          @Override
          protected ConfigCache cacheOf(Object dumper) {
            return ((Dumper) dumper).configs;
          }
        });
  }

  private final DumperOverrides overrides;
  private final ConfigCache configs;

  private Dumper(DumperOverrides overrides) {
    this.overrides = overrides;
    this.configs = new ConfigCache(overrides, CallerName.INSTANCE);
  }

  /**
   * Returns the dumper that takes its options from the {@code .vardump} file and the {@code
   * -Dvardump.*} system properties.
   */
  public static Dumper configured() {
    return CONFIGURED;
  }

  /**
   * Returns a dumper that ignores the {@code .vardump} file and the system properties, so its
   * output is the same on every machine.
   */
  public static Dumper defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a dumper with one option changed.
   *
   * @throws IllegalArgumentException if the value is not allowed; the message says what is
   */
  public <T> Dumper with(Option<T> option, T value) {
    return new Dumper(
        overrides.with(SourcedOption.of(OptionValue.of(option, value), SourcedOption.IN_CODE)));
  }

  /**
   * Returns a dumper with one option changed, by the name that files and templates use. The value
   * may be of the option's type, or text. For {@code profile} it may also be a {@link
   * dev.vardump.filter.Profile}.
   *
   * @throws IllegalArgumentException if the name or value is wrong; the message says what is right
   */
  public Dumper with(String name, Object value) {
    return new Dumper(overrides.with(SourcedOption.of(name, value, SourcedOption.IN_CODE)));
  }

  /** Returns a dumper that asks this filter before all the others. */
  public Dumper withFilter(Filter filter) {
    return new Dumper(overrides.withFilter(filter));
  }

  /**
   * Returns a dumper that shows the objects of a type with the view that a function returns. If the
   * function returns null, the next filter is asked.
   */
  public <T> Dumper withFilter(Class<T> type, Function<? super T, ? extends @Nullable View> view) {
    return withFilter(Filter.of(type, view));
  }

  /**
   * Returns a dumper that shows the objects matching a predicate with the view that a function
   * returns.
   */
  public Dumper withFilter(
      Predicate<Object> test, Function<Object, ? extends @Nullable View> view) {
    return withFilter(value -> test.test(value) ? view.apply(value) : null);
  }

  /**
   * Returns a dumper that lists the entries of maps in this order. A map for which the comparator
   * throws keeps its usual order.
   */
  @SuppressWarnings("unchecked") // Capture catches the ClassCastException for a map of other types.
  public <K, V> Dumper withOrder(Comparator<? super Map.Entry<K, V>> order) {
    Objects.requireNonNull(order, "order");
    return new Dumper(
        overrides.withOrder((a, b) -> order.compare((Map.Entry<K, V>) a, (Map.Entry<K, V>) b)));
  }

  /** Returns a dumper whose {@code p} and {@code all} hand each whole dump to this consumer. */
  public Dumper withOutput(Consumer<String> output) {
    return new Dumper(overrides.withOutput(Objects.requireNonNull(output, "output")));
  }

  /** Captures a value now, to be rendered later. */
  public Snapshot capture(@Nullable Object value) {
    return Snapshot.of(List.of(RootValue.of(value)), config());
  }

  /** Prints a value and returns it, as {@link Dump#p(Object)} does. */
  public <T extends @Nullable Object> T p(T value) {
    print(value);
    return value;
  }

  /** Prints a value under a label of your own, and returns it. */
  public <T extends @Nullable Object> T p(String label, T value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code boolean} and returns it unboxed. */
  public boolean p(boolean value) {
    print(value);
    return value;
  }

  /** Prints a {@code boolean} under a label and returns it unboxed. */
  public boolean p(String label, boolean value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code char} and returns it unboxed. */
  public char p(char value) {
    print(value);
    return value;
  }

  /** Prints a {@code char} under a label and returns it unboxed. */
  public char p(String label, char value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code byte} and returns it unboxed. */
  public byte p(byte value) {
    print(value);
    return value;
  }

  /** Prints a {@code byte} under a label and returns it unboxed. */
  public byte p(String label, byte value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code short} and returns it unboxed. */
  public short p(short value) {
    print(value);
    return value;
  }

  /** Prints a {@code short} under a label and returns it unboxed. */
  public short p(String label, short value) {
    print(label, value);
    return value;
  }

  /**
   * Prints an {@code int} and returns it unboxed, so {@code list.remove(p(0))} keeps its meaning.
   */
  public int p(int value) {
    print(value);
    return value;
  }

  /** Prints an {@code int} under a label and returns it unboxed. */
  public int p(String label, int value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code long} and returns it unboxed. */
  public long p(long value) {
    print(value);
    return value;
  }

  /** Prints a {@code long} under a label and returns it unboxed. */
  public long p(String label, long value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code float} and returns it unboxed. */
  public float p(float value) {
    print(value);
    return value;
  }

  /** Prints a {@code float} under a label and returns it unboxed. */
  public float p(String label, float value) {
    print(label, value);
    return value;
  }

  /** Prints a {@code double} and returns it unboxed. */
  public double p(double value) {
    print(value);
    return value;
  }

  /** Prints a {@code double} under a label and returns it unboxed. */
  public double p(String label, double value) {
    print(label, value);
    return value;
  }

  /** Prints several values, as {@link Dump#all} does. */
  public void all(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    PrintCall.unlabelled(listOf(first, rest), config(), overrides.output());
  }

  /** Returns a value as readable text. */
  public String text(@Nullable Object value) {
    return Snapshot.of(List.of(RootValue.of(value)), config(), Format.TEXT).text();
  }

  /** Returns a value as a foldable HTML fragment. */
  public String html(@Nullable Object value) {
    return Snapshot.of(List.of(RootValue.of(value)), config(), Format.HTML).html();
  }

  /** Returns a value as JSON. */
  public String json(@Nullable Object value) {
    return Snapshot.of(List.of(RootValue.of(value)), config(), Format.JSON).json();
  }

  /** Returns Java source that rebuilds a value, as {@link Dump#source} does. */
  public String source(@Nullable Object value) {
    return new CaptureSession(config().rules()).source(value).get();
  }

  /** Returns how the JVM holds a value, as {@link Dump#peek} does. */
  public String peek(@Nullable Object value) {
    return InspectionFormats.peek(value, config().rules());
  }

  /** Returns a summary of the JVM's heap, memory pools and garbage collections. */
  public String memory() {
    return InspectionFormats.memory(config().rules());
  }

  /** Returns values on one short line, as {@link Dump#brief} does. */
  public String brief(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    return OneLineFormats.brief(listOf(first, rest), config().rules());
  }

  /** Returns a message made of strings and values, as {@link Dump#message} does. */
  public String message(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    return OneLineFormats.message(listOf(first, rest), config().rules());
  }

  /**
   * Returns an object that dumps the value, as {@link #text} does, when its {@code toString} is
   * called.
   */
  public Object lazy(@Nullable Object value) {
    // Resolved now, because the caller's section of .vardump applies, and not the logger's.
    ResolvedConfig config = config();
    return new Object() {
      @Override
      public String toString() {
        return Snapshot.of(List.of(RootValue.of(value)), config, Format.TEXT).text();
      }
    };
  }

  /** Compares two values field by field. */
  public Diff diff(@Nullable Object expected, @Nullable Object actual) {
    CaptureRules rules = config().rules();
    return new Diff(new CaptureSession(rules).diff(expected, actual).get(), rules.settings());
  }

  private ResolvedConfig config() {
    return configs.inForce();
  }

  private void print(@Nullable Object value) {
    PrintCall.unlabelled(Collections.singletonList(value), config(), overrides.output());
  }

  private void print(String label, @Nullable Object value) {
    PrintCall.labelled(label, value, config(), overrides.output());
  }

  /**
   * Joins the arguments of a varargs call. {@code all(a, null)} passes a null array, which stands
   * for one more value.
   */
  private static List<@Nullable Object> listOf(
      @Nullable Object first, @Nullable Object @Nullable [] rest) {
    List<@Nullable Object> all = new ArrayList<>();
    all.add(first);
    // Likewise, all(a, names) passes the caller's own String[], which is one value.
    if (rest == null || rest.getClass() != Object[].class) {
      all.add(rest);
    } else {
      all.addAll(Arrays.asList(rest));
    }
    return all;
  }
}
