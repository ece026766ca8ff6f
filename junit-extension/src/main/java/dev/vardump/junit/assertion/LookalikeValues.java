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
public final class LookalikeValues {
  private static final int MOST_REMEMBERED = 32;
  private static final int MOST_COMPARED = 3;
  private static final int MOST_DIFFERENCES = 3;

  private record Written(int textHash, WeakReference<Object> value) {}

  private final Deque<Written> newestFirst = new ArrayDeque<>();
  private final boolean copiesContainers;

  /** Where a library copies values into arrays and sets of its own, their kind is no difference. */
  public LookalikeValues(boolean copiesContainers) {
    this.copiesContainers = copiesContainers;
  }

  /** What to write after a value's text: nothing, or where it differs from one with that text. */
  public synchronized String remarkOn(Object value, String text, Dumper dumper) {
    newestFirst.removeIf(written -> written.value.refersTo(value));
    String remark = "";
    int compared = 0;
    for (Written written : newestFirst) {
      Object other = written.value.get();
      if (other != null && written.textHash == text.hashCode()) {
        boolean asLists = copiesContainers && !(other instanceof Set && value instanceof Set);
        Diff diff = asLists ? dumper.diff(asList(other), asList(value)) : dumper.diff(other, value);
        remark = remark(diff.differences());
        if (!remark.isEmpty() || ++compared == MOST_COMPARED) {
          break;
        }
      }
    }
    newestFirst.addFirst(new Written(text.hashCode(), new WeakReference<>(value)));
    if (newestFirst.size() > MOST_REMEMBERED) {
      newestFirst.removeLast();
    }
    return remark;
  }

  /** Starts another message. */
  public synchronized void clear() {
    newestFirst.clear();
  }

  private static Object asList(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof LinkedHashSet<?> set ? new ArrayList<>(set) : value;
  }

  private static String remark(List<Diff.Difference> differences) {
    StringJoiner remark = new StringJoiner("; ", " /* unlike the other, ", " */").setEmptyValue("");
    int shown = Math.min(MOST_DIFFERENCES, differences.size());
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
