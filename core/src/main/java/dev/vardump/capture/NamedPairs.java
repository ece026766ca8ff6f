package dev.vardump.capture;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a value that goes by the name beside it, as in {@code {"name": ..., "value": ...}}. It
 * reads the objects and not the dump, so no order or limit can part the two.
 */
final class NamedPairs {
  private static final int LARGEST_PAIR = 1000;
  private static final int LONGEST_NAME = 64;

  private static final Set<String> NAMES =
      Set.of("key", "Key", "name", "Name", "left", "first", "_1");
  private static final Set<String> VALUES =
      Set.of("value", "Value", "values", "Values", "right", "second", "_2");

  private NamedPairs() {}

  static boolean isValue(@Nullable Object name) {
    return name instanceof String && VALUES.contains(name);
  }

  static boolean isName(@Nullable Object name) {
    return name instanceof String && NAMES.contains(name);
  }

  /** The secrecy that a map's names give its value. A name may be wrapped, as in a JSON tree. */
  static Secrecy inMap(
      Iterable<?> entries, UnaryOperator<@Nullable Object> unwrap, SecretPolicy secrets) {
    Secrecy secrecy = Secrecy.NONE;
    try {
      Iterator<?> each = entries.iterator();
      for (int read = 0; read < LARGEST_PAIR && each.hasNext(); read++) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each.next();
        if (isName(entry.getKey())) {
          secrecy = secrecy.or(secrets.ofKey(unwrap.apply(entry.getValue())));
        }
      }
      return secrecy;
    } catch (RuntimeException nameUnknown) {
      return secrets.redacts() ? Secrecy.ALL : Secrecy.NONE;
    }
  }

  /**
   * The secrecy of an item where names and values take turns, or after an option as {@code
   * --password}.
   */
  static Secrecy afterItem(@Nullable Object previous, int position, SecretPolicy secrets) {
    boolean names =
        previous instanceof String name
            && name.length() <= LONGEST_NAME
            && (position % 2 == 1 || name.startsWith("-"))
            && name.indexOf(' ') < 0
            && name.indexOf('=') < 0;
    return names ? secrets.ofKey(previous) : Secrecy.NONE;
  }
}
