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
 * Explains how two values of one message differ when their texts are the same, as happens when long
 * lists are truncated. An assertion library asks for one text at a time, so the earlier values are
 * remembered.
 */
final class LookalikeValues {
  private static final int MAX_REMEMBERED = 32;
  private static final int MAX_COMPARED = 3;
  private static final int MAX_DIFFERENCES = 3;

  private record Written(int textHash, WeakReference<Object> value) {}

  private final Deque<Written> newestFirst = new ArrayDeque<>();
  private final boolean copiesContainers;

  /**
   * Starts with no values.
   *
   * @param copiesContainers whether the library copies values into arrays and sets of its own, so
   *     that the kind of container is no difference
   */
  LookalikeValues(boolean copiesContainers) {
    this.copiesContainers = copiesContainers;
  }

  /**
   * Returns nothing, or a comment on how a value differs from an earlier one with the same text.
   */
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
            MessageValueFormatter.offTestThread(
                () -> remark(dumper.diff(expected, actual).differences()));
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
      // Both sides of a secret are masked, and the actual side already says that they differ.
      boolean masked = each.actual().startsWith(each.expected() + " (");
      remark.add(each.path() + " is " + each.actual() + (masked ? "" : ", not " + each.expected()));
    }
    if (differences.size() > shown) {
      remark.add("and " + (differences.size() - shown) + " more");
    }
    return remark.toString();
  }
}
