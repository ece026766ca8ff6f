package dev.vardump.junit.assertion;

import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.TextSecrets;
import dev.vardump.tree.Node;
import dev.vardump.type.JdkClasses;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which values an assertion library can be left to write in its own way: scalars, and modest
 * containers of them, as long as they hold no secret.
 */
public final class PlainValues {
  /** Also ends the look into a container that holds itself. */
  private static final int MOST_ELEMENTS = 1000;

  private final Dumper dumper;
  private final Predicate<Object> librarysOwn;

  /** The test picks out the objects that only the library knows how to write. */
  public PlainValues(Dumper dumper, Predicate<Object> librarysOwn) {
    this.dumper = dumper;
    this.librarysOwn = librarysOwn;
  }

  public boolean isPlain(Object value) {
    Deque<Object> waiting = new ArrayDeque<>(List.of(value));
    int elements = 0;
    while (!waiting.isEmpty()) {
      Object next = waiting.remove();
      if (librarysOwn.test(next)) {
        continue;
      }
      Iterable<?> parts = partsOf(next);
      if (parts == null ? !isScalar(next) : hidesAny(next)) {
        return false;
      }
      for (Object part : parts == null ? List.of() : parts) {
        if (++elements > MOST_ELEMENTS) {
          return false;
        } else if (part != null) {
          waiting.add(part);
        }
      }
    }
    return true;
  }

  private static @Nullable Iterable<?> partsOf(Object value) {
    if (value.getClass().isArray()) {
      return new ArrayItems(value);
    } else if (!JdkClasses.owns(value.getClass())) {
      return null;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return new IndexedList(2, index -> index == 0 ? entry.getKey() : entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof Collection<?> items ? items : null;
  }

  private boolean hidesAny(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.entrySet().stream().limit(MOST_ELEMENTS).anyMatch(e -> maskOf(e) != null);
    }
    return container instanceof Map.Entry<?, ?> entry && maskOf(entry) != null;
  }

  /** What stands for an entry's value if its key makes it a secret, or else null. */
  public @Nullable String maskOf(Map.Entry<?, ?> entry) {
    Secrecy secrecy = DumperAccess.rulesOf(dumper).secrets().ofKey(entry.getKey());
    return secrecy.hides(entry.getValue()) ? TextSecrets.MASK : null;
  }

  /** What the library wrote, without the secrets that a dump would mask in a string. */
  public String masked(String text) {
    return DumperAccess.rulesOf(dumper).secrets().mask(text, 0, text.length());
  }

  private boolean isScalar(Object value) {
    if (value instanceof Enum
        || value instanceof Integer
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble) {
      return true;
    } else if (!JdkClasses.owns(value.getClass())) {
      return false;
    }
    // As for a diff, a text is read whole, so a secret is noticed wherever in it it stands.
    CaptureRules rules = DumperAccess.rulesOf(dumper).with(CaptureRules.Purpose.DIFF);
    rules = rules.with(rules.settings().with(Option.DIFF_MAX, 1));
    Node node = Capture.of(List.of(new RootValue(null, value, false)), rules).value();
    return !(node instanceof Node.Branch) && node.notes().digest() == null;
  }
}
