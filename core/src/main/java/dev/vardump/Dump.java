package dev.vardump;

import org.jspecify.annotations.Nullable;

/**
 * Shows what is inside any value.
 *
 * <pre>{@code
 * Dump.p(order);                    // prints it to standard error, and returns it
 * String text = Dump.text(order);
 * Diff diff = Dump.diff(expected, actual);
 * }</pre>
 *
 * <p>No method throws, changes the value or shows a secret, and output is bounded. They all use
 * {@link Dumper#configured}, which reads your {@code .vardump} file.
 */
public final class Dump {
  private Dump() {}

  /**
   * Prints a value and returns it, so that it can wrap any expression: {@code
   * total(Dump.p(lines))}. The label is the argument as you wrote it, where the source can be
   * found.
   */
  public static <T extends @Nullable Object> T p(T value) {
    return Dumper.configured().p(value);
  }

  /** Prints a value under a label of your own, and returns it. */
  public static <T extends @Nullable Object> T p(String label, T value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code boolean} and returns it unboxed. */
  public static boolean p(boolean value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code boolean} under a label and returns it unboxed. */
  public static boolean p(String label, boolean value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code char} and returns it unboxed. */
  public static char p(char value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code char} under a label and returns it unboxed. */
  public static char p(String label, char value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code byte} and returns it unboxed. */
  public static byte p(byte value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code byte} under a label and returns it unboxed. */
  public static byte p(String label, byte value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code short} and returns it unboxed. */
  public static short p(short value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code short} under a label and returns it unboxed. */
  public static short p(String label, short value) {
    return Dumper.configured().p(label, value);
  }

  /**
   * Prints an {@code int} and returns it unboxed, so {@code list.remove(p(0))} keeps its meaning.
   */
  public static int p(int value) {
    return Dumper.configured().p(value);
  }

  /** Prints an {@code int} under a label and returns it unboxed. */
  public static int p(String label, int value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code long} and returns it unboxed. */
  public static long p(long value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code long} under a label and returns it unboxed. */
  public static long p(String label, long value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code float} and returns it unboxed. */
  public static float p(float value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code float} under a label and returns it unboxed. */
  public static float p(String label, float value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints a {@code double} and returns it unboxed. */
  public static double p(double value) {
    return Dumper.configured().p(value);
  }

  /** Prints a {@code double} under a label and returns it unboxed. */
  public static double p(String label, double value) {
    return Dumper.configured().p(label, value);
  }

  /** Prints several values, each under its own name. What they share is shown once. */
  public static void all(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    Dumper.configured().all(first, rest);
  }

  /** Returns a value as readable text. */
  public static String text(@Nullable Object value) {
    return Dumper.configured().text(value);
  }

  /** Returns a value as a foldable HTML fragment, with its stylesheet and no script. */
  public static String html(@Nullable Object value) {
    return Dumper.configured().html(value);
  }

  /** Returns a value as JSON that is always valid, for {@code jq} and log pipelines. */
  public static String json(@Nullable Object value) {
    return Dumper.configured().json(value);
  }

  /**
   * Returns Java source that rebuilds a value, for pasting into a test: imports, then statements
   * that leave the copy in {@code value}. What is secret or cannot be rebuilt becomes {@code null}
   * with a comment. For a value too large for one method, the text is only a comment that says so.
   */
  public static String source(@Nullable Object value) {
    return Dumper.configured().source(value);
  }

  /**
   * Returns how the JVM holds a value: its exact class, loader, identity, size and declared fields.
   * For a hash map or set it calls {@code hashCode} on the keys, to show how well they are spread.
   */
  public static String peek(@Nullable Object value) {
    return Dumper.configured().peek(value);
  }

  /** Returns the JVM's heap, memory pools and garbage collections. */
  public static String memory() {
    return Dumper.configured().memory();
  }

  /**
   * Returns values on one short line. Alternating names and values read as pairs: {@code
   * brief("id", 7, "user", user)}.
   */
  public static String brief(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    return Dumper.configured().brief(first, rest);
  }

  /**
   * Returns a message for a warning or an exception, with strings as they are and other values in
   * brief: {@code message("bad row: ", row)}.
   */
  public static String message(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    return Dumper.configured().message(first, rest);
  }

  /**
   * Returns an object that dumps the value only when its {@code toString} is called: {@code
   * log.debug("{}", Dump.lazy(order))}.
   */
  public static Object lazy(@Nullable Object value) {
    return Dumper.configured().lazy(value);
  }

  /** Compares two values field by field. */
  public static Diff diff(@Nullable Object expected, @Nullable Object actual) {
    return Dumper.configured().diff(expected, actual);
  }
}
