package dev.vardump.junit.assertion;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.option.Option;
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
 * Decides which values an assertion library may write in its own way: scalars and small containers
 * of scalars, as long as they hold no secret.
 */
final class PlainValues {
  /** This limit also ends the walk of a container that holds itself. */
  private static final int MAX_ELEMENTS = 1000;

  private final CaptureRules rules;
  private final Predicate<Object> isLibraryObject;

  PlainValues(CaptureRules rules, Predicate<Object> isLibraryObject) {
    this.rules = rules;
    this.isLibraryObject = isLibraryObject;
  }

  boolean isPlain(Object value) {
    Deque<Object> queue = new ArrayDeque<>(List.of(value));
    int elements = 0;
    while (!queue.isEmpty()) {
      Object next = queue.remove();
      if (isLibraryObject.test(next)) {
        continue;
      }
      Iterable<?> parts = partsOf(next);
      if (parts == null ? !isScalar(next) : holdsSecretEntry(next)) {
        return false;
      }
      for (Object part : parts == null ? List.of() : parts) {
        if (++elements > MAX_ELEMENTS) {
          return false;
        } else if (part != null) {
          queue.add(part);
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

  private boolean holdsSecretEntry(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.entrySet().stream().limit(MAX_ELEMENTS).anyMatch(this::isSecret);
    }
    return container instanceof Map.Entry<?, ?> entry && isSecret(entry);
  }

  private boolean isSecret(Map.Entry<?, ?> entry) {
    return rules.secretPolicy().ofKey(entry.getKey()).masks(entry.getValue());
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
    // A capture for a diff reads the whole text, so it notices a secret anywhere in it.
    CaptureRules whole = rules.with(CaptureRules.Purpose.DIFF);
    whole = whole.with(whole.settings().with(Option.DIFF_MAX, 1));
    Node node = Capture.of(List.of(new RootValue(null, value, false)), whole).value();
    return !(node instanceof Node.Branch) && node.metadata().digest() == null;
  }
}
