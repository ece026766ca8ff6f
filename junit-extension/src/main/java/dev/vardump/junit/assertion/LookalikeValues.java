package dev.vardump.junit.assertion;

import dev.vardump.Diff;
import dev.vardump.Dumper;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Tells apart the values of one message that differ and yet read alike, as two long lists do once
 * they are cut. An assertion library asks for one text at a time, so the earlier ones are
 * remembered.
 */
final class LookalikeValues {
  private static final int MAX_REMEMBERED = 32;
  private static final int MAX_COMPARED = 3;
  private static final int MAX_DIFFERENCES = 3;

  private record Written(int textHash, WeakReference<Object> value) {}

  private final Deque<Written> newestFirst = new ArrayDeque<>();
  private final boolean copiesContainers;

  /** Where a library copies values into arrays and sets of its own, their kind is no difference. */
  LookalikeValues(boolean copiesContainers) {
    this.copiesContainers = copiesContainers;
  }

  /** What to write after a value's text: nothing, or where it differs from one with that text. */
  synchronized String remarkOn(Object value, String text, Dumper dumper) {
    newestFirst.removeIf(written -> written.value.refersTo(value));
    String remark = "";
    int compared = 0;
    for (Written written : newestFirst) {
      Object other = written.value.get();
      if (other != null && written.textHash == text.hashCode()) {
        boolean asLists = copiesContainers && !(other instanceof Set && value instanceof Set);
        Object expected = asLists ? asList(other) : other;
        Object actual = asLists ? asList(value) : value;
        remark =
            MessageValues.offTestThread(() -> remark(dumper.diff(expected, actual).differences()));
        if (!remark.isEmpty() || ++compared == MAX_COMPARED) {
          break;
        }
      }
    }
    newestFirst.addFirst(new Written(text.hashCode(), new WeakReference<>(value)));
    if (newestFirst.size() > MAX_REMEMBERED) {
      newestFirst.removeLast();
    }
    return remark;
  }

  private static Object asList(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof LinkedHashSet<?> set ? new ArrayList<>(set) : value;
  }

  private static String remark(List<Diff.Difference> differences) {
    StringJoiner remark = new StringJoiner("; ", " /* unlike the other, ", " */").setEmptyValue("");
    int shown = Math.min(MAX_DIFFERENCES, differences.size());
    for (Diff.Difference each : differences.subList(0, shown)) {
      // A secret's two sides read alike too, and the second says that it differs.
      boolean masked = each.actual().startsWith(each.expected() + " (");
      remark.add(each.path() + " is " + each.actual() + (masked ? "" : ", not " + each.expected()));
    }
    if (differences.size() > shown) {
      remark.add("and " + (differences.size() - shown) + " more");
    }
    return remark.toString();
  }
}
