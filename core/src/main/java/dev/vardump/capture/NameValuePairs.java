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
 * Recognizes a value that is named by a sibling, as in {@code {"name": ..., "value": ...}}. It
 * reads the objects and not the tree, so no sort order or limit can separate the two.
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
    // This runs for every key of every map, so the last character is tested first.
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

  /** Returns the secrecy that a map's name entries give its value entry. */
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
   * Returns the secrecy of an item that follows an option such as {@code --password} or, if names
   * and values may alternate, a secret name.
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

  /** Returns the secrecy of a name, which may be inside a wrapper such as a node of a JSON tree. */
  static Secrecy ofName(@Nullable Object name, SecretPolicy policy) {
    if (name == null || name instanceof Enum || JdkClasses.owns(name.getClass())) {
      return policy.ofKey(name);
    }
    List<FieldReader> fields = ClassInfo.of(name.getClass()).layout().instance;
    return fields.size() == 1 ? policy.ofKey(fields.get(0).value(name)) : Secrecy.NONE;
  }
}
