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
 * <p>No method throws or changes the value. Secrets are masked, and output is bounded. All use
 * {@link Dumper#configured}, which reads your {@code .vardump} file.
 */
public final class Dump {
  private Dump() {}

  /**
   * Prints a value and returns it, so the call can wrap any expression: {@code
   * total(Dump.p(lines))}. If the source file can be found, the value is labelled with the argument
   * as you wrote it.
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

  /**
   * Prints several values, each labelled with its argument. An object that several of them hold is
   * shown once.
   */
  public static void all(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    Dumper.configured().all(first, rest);
  }

  /** Returns a value as readable text. */
  public static String text(@Nullable Object value) {
    return Dumper.configured().text(value);
  }

  /** Returns a value as a foldable HTML fragment, with its stylesheet. */
  public static String html(@Nullable Object value) {
    return Dumper.configured().html(value);
  }

  /** Returns a value as JSON that is always valid, for {@code jq} and log pipelines. */
  public static String json(@Nullable Object value) {
    return Dumper.configured().json(value);
  }

  /**
   * Returns Java source that rebuilds a value, for pasting into a test. It consists of imports,
   * then statements that leave the copy in a variable named {@code value}. A part that is secret or
   * cannot be rebuilt is replaced, and marked with a comment. If the value is too large for one
   * method, the result is a comment that says so.
   */
  public static String source(@Nullable Object value) {
    return Dumper.configured().source(value);
  }

  /**
   * Returns a description of how the JVM holds a value: its exact class, class loader, identity
   * hash, size and declared fields. For a hash map or set, this calls {@code hashCode} on the keys
   * to show how evenly they are distributed.
   */
  public static String peek(@Nullable Object value) {
    return Dumper.configured().peek(value);
  }

  /** Returns a summary of the JVM's heap, memory pools and garbage collections. */
  public static String memory() {
    return Dumper.configured().memory();
  }

  /**
   * Returns values on one short line. Alternating names and values are shown as pairs, as in {@code
   * brief("id", 7, "user", user)}.
   */
  public static String brief(@Nullable Object first, @Nullable Object @Nullable ... rest) {
    return Dumper.configured().brief(first, rest);
  }

  /**
   * Joins its arguments into a message for a log or an exception, as in {@code message("bad row: ",
   * row)}. Strings are written without quotes, and other values as {@link #brief} writes them.
   * Secrets are masked in both.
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
