package dev.vardump.capture;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.JdkClasses;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a value that goes by the name beside it, as in {@code {"name": ..., "value": ...}}. It
 * reads the objects and not the dump, so no order or limit can part the two.
 */
final class NameValuePairs {
  private static final int MAX_ENTRIES_READ = 1000;
  private static final int MAX_NAME_LENGTH = 64;

  private static final Set<String> NAMES = Set.of("key", "name", "left", "first", "_1");

  private NameValuePairs() {}

  static boolean isValue(@Nullable Object name) {
    if (!(name instanceof String text) || text.isEmpty()) {
      return false;
    }
    // Every key of every map is asked about.
    return switch (text.charAt(text.length() - 1)) {
      case 'e' -> text.equals("value") || text.endsWith("Value") || text.endsWith("_value");
      case 's' -> text.equals("values") || text.endsWith("Values");
      default -> text.equals("right") || text.equals("second") || text.equals("_2");
    };
  }

  /** The text of an XML element is a value too, as in {@code <entry key="password">x</entry>}. */
  static boolean isValueField(FieldInfo field) {
    return isValue(field.name()) || field.owner().qualified().equals("org.w3c.dom.Text");
  }

  static boolean isName(@Nullable Object name) {
    return name instanceof String text
        && (NAMES.contains(text)
            || text.endsWith("Name")
            || text.endsWith("Key")
            || text.endsWith("_name")
            || text.endsWith("_key"));
  }

  /** The secrecy that a map's names give its value. */
  static Secrecy inMap(Iterable<?> entries, SecretPolicy policy) {
    Secrecy secrecy = Secrecy.NONE;
    try {
      Iterator<?> each = entries.iterator();
      for (int read = 0; read < MAX_ENTRIES_READ && each.hasNext(); read++) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each.next();
        if (isName(entry.getKey())) {
          secrecy = secrecy.or(ofName(entry.getValue(), policy));
        }
      }
      return secrecy;
    } catch (RuntimeException nameUnknown) {
      return policy.redacts() ? Secrecy.ALL : Secrecy.NONE;
    }
  }

  /**
   * The secrecy of an item after an option such as {@code --password} or, where names and values
   * may take turns, after a name.
   */
  static Secrecy afterItem(@Nullable Object previous, boolean mayBeValue, SecretPolicy policy) {
    boolean names =
        previous instanceof String name
            && (mayBeValue || name.startsWith("-"))
            && name.length() <= MAX_NAME_LENGTH
            && name.indexOf(' ') < 0
            && name.indexOf('=') < 0;
    return names ? policy.ofKey(previous) : Secrecy.NONE;
  }

  /** A name may be all that is in a wrapper, as in a JSON tree. */
  static Secrecy ofName(@Nullable Object name, SecretPolicy policy) {
    if (name == null || name instanceof Enum || JdkClasses.owns(name.getClass())) {
      return policy.ofKey(name);
    }
    List<FieldReader> fields = ClassInfo.of(name.getClass()).layout().instance;
    return fields.size() == 1 ? policy.ofKey(fields.get(0).value(name)) : Secrecy.NONE;
  }
}
