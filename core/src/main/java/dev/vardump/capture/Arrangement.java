package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a container's elements in the order they are shown in, without those that are ignored. */
final class Arrangement {
  private static final int MOST_SORTED = 10_000;

  private final Capture capture;
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final SecretPolicy masking;

  /** Whether any branch waits for {@link CapturedOrder}. */
  boolean leftUnsorted;

  /** A container's elements, or only its first ones, and how many there are in all. */
  record Arranged(List<@Nullable Object> elements, int size) {}

  Arrangement(Capture capture, CaptureRules rules) {
    this.capture = capture;
    this.rules = rules;
    this.limits = rules.limits();
    this.masking = rules.secrets();
  }

  /** Null where the container is read as it comes. */
  @Nullable Arranged of(PendingBranch draft, Elements elements, int limit, String preserve) {
    int size = elements.size();
    if (limit == 0 || size > MOST_SORTED || !needsArranging(elements)) {
      return null;
    }
    boolean map = elements.kind() == Elements.Kind.MAP;
    boolean startSuffices =
        size / 2 > limit
            && preserve.equals("begin")
            && rules.order == null
            && !masking.ignoresAny();
    List<@Nullable Object> least =
        startSuffices
            ? (map ? KeyOrder.ENTRIES : KeyOrder.ITEMS).least(elements.source(), size, limit)
            : null;
    if (least != null) {
      return new Arranged(least, size);
    }
    Excerpt all = Excerpt.read(elements.source(), map, size, MOST_SORTED, preserve);
    if (!all.isWhole()) {
      return null;
    }
    draft.checkSize(all.count);
    List<@Nullable Object> arranged = all.asList();
    arrange(draft, elements, arranged);
    return new Arranged(arranged, arranged.size());
  }

  private boolean needsArranging(Elements elements) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    return sorts(elements) || (map && (masking.ignoresAny() || rules.order != null));
  }

  private boolean sorts(Elements elements) {
    return elements.hashed()
        ? limits.sortHashed
        : limits.sortAll && elements.kind() == Elements.Kind.MAP;
  }

  private void arrange(PendingBranch draft, Elements elements, List<@Nullable Object> all) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    if (map
        && masking.ignoresAny()
        && all.removeIf(entry -> masking.ignoresKey(Excerpt.asEntry(entry).getKey()))) {
      capture.noteIgnored();
    }
    KeyOrder keys = map ? KeyOrder.ENTRIES : KeyOrder.ITEMS;
    if (sorts(elements) && keys.canSort(all)) {
      all.sort(keys);
    } else if (sorts(elements)) {
      draft.unsorted = true;
      leftUnsorted = true;
    }
    Comparator<Map.Entry<?, ?>> order = rules.order;
    if (map && order != null) {
      List<@Nullable Object> ordered = new ArrayList<>(all);
      try {
        ordered.sort((a, b) -> order.compare(Excerpt.asEntry(a), Excerpt.asEntry(b)));
        Collections.copy(all, ordered);
        draft.unsorted = false;
      } catch (Throwable thrown) {
        draft.remark("the given order threw " + TypeName.of(thrown.getClass()).simple());
      }
    }
  }
}
