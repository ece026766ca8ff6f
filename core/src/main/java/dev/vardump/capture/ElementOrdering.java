package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a container's elements into the order that they are shown in, and drops those that are
 * ignored.
 */
final class ElementOrdering {
  private static final int MAX_SORTED = 10_000;

  private final Capture capture;
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final SecretPolicy policy;

  /** Whether any branch waits for {@link CapturedKeySorter}. */
  boolean leftUnsorted;

  ElementOrdering(Capture capture, CaptureRules rules) {
    this.capture = capture;
    this.rules = rules;
    this.limits = rules.limits();
    this.policy = rules.secretPolicy();
  }

  /** Returns null if the container is to be read in its iteration order. */
  @Nullable ContainerExcerpt of(
      PendingBranch pending, Elements elements, int limit, String preserve) {
    int size = elements.size();
    if (limit == 0 || size > MAX_SORTED || !needsArranging(elements)) {
      return null;
    }
    boolean map = elements.kind() == Elements.Kind.MAP;
    boolean startSuffices =
        size / 2 > limit && preserve.equals("begin") && rules.order == null && !policy.ignoresAny();
    List<@Nullable Object> smallest =
        startSuffices
            ? (map ? KeyOrder.ENTRIES : KeyOrder.ITEMS).smallest(elements.source(), size, limit)
            : null;
    if (smallest != null) {
      return ContainerExcerpt.read(smallest, false, size, limit, preserve);
    }
    ContainerExcerpt all =
        ContainerExcerpt.read(elements.source(), map, size, MAX_SORTED, preserve);
    if (!all.isWhole()) {
      return null;
    }
    pending.checkSize(all.count);
    arrange(pending, elements, all);
    return all.narrowed(limit, preserve);
  }

  private boolean needsArranging(Elements elements) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    return sorts(elements) || (map && (policy.ignoresAny() || rules.order != null));
  }

  private void dropIgnored(ContainerExcerpt entries) {
    int kept = 0;
    for (int i = 0; i < entries.count; i++) {
      if (policy.ignoresKey(ContainerExcerpt.asEntry(entries.elements[i]).getKey())) {
        capture.noteIgnored();
      } else {
        entries.elements[kept++] = entries.elements[i];
      }
    }
    entries.count = kept;
  }

  private boolean sorts(Elements elements) {
    return elements.hashed()
        ? limits.sortHashed
        : limits.sortAll && elements.kind() == Elements.Kind.MAP;
  }

  private void arrange(PendingBranch pending, Elements elements, ContainerExcerpt all) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    if (map && policy.ignoresAny()) {
      dropIgnored(all);
    }
    KeyOrder keys = map ? KeyOrder.ENTRIES : KeyOrder.ITEMS;
    if (sorts(elements) && keys.canSort(all.elements, all.count)) {
      Arrays.sort(all.elements, 0, all.count, keys);
    } else if (sorts(elements)) {
      pending.unsorted = true;
      leftUnsorted = true;
    }
    Comparator<Map.Entry<?, ?>> order = rules.order;
    if (map && order != null) {
      @Nullable Object[] ordered = Arrays.copyOf(all.elements, all.count);
      try {
        Arrays.sort(
            ordered,
            (a, b) -> order.compare(ContainerExcerpt.asEntry(a), ContainerExcerpt.asEntry(b)));
        all.elements = ordered;
        pending.unsorted = false;
      } catch (Throwable thrown) {
        pending.remark("the given order threw " + TypeName.of(thrown.getClass()).simple());
      }
    }
  }
}
