package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Says which child of one branch is to be compared with which of another. */
final class ChildMatcher {

  /** Takes two children, of which one may be missing. */
  interface Sink {
    void pair(@Nullable Child expected, @Nullable Child actual, boolean reordered);

    default void pair(@Nullable Child expected, @Nullable Child actual) {
      pair(expected, actual, false);
    }
  }

  private final Tree expected;
  private final NodeHashes left;
  private final NodeHashes right;
  private final SimilarityScore likeness;
  private final BiPredicate<Node, Node> alike;

  ChildMatcher(DiffSide expected, DiffSide actual, BiPredicate<Node, Node> alike) {
    this.expected = expected.tree;
    this.alike = alike;
    left = expected.hashes;
    right = actual.hashes;
    likeness = new SimilarityScore(expected, actual);
  }

  void of(Node.Branch a, Node.Branch b, Sink all) {
    // Where a side was cut, a child without a partner may have one that was not read.
    boolean leftCut = isCut(a);
    boolean rightCut = isCut(b);
    Sink sink =
        (x, y, reordered) -> {
          if ((x != null || !leftCut) && (y != null || !rightCut)) {
            all.pair(x, y, reordered);
          }
        };
    fields(select(a, false), select(b, false), sink);
    if (a.kind() == Node.Branch.Kind.MAP || a.kind() == Node.Branch.Kind.SET) {
      new KeyMatcher(select(a, true), select(b, true), likeness, alike).pair(left, right, sink);
    } else if (a.kind() != Node.Branch.Kind.OBJECT) {
      inOrder(select(a, true), select(b, true), sink);
    }
  }

  static boolean isCut(Node.Branch branch) {
    return branch.count() > 0 && branch.value(branch.count() - 1) instanceof Node.Gap;
  }

  private static List<Child> select(Node.Branch branch, boolean elements) {
    List<Child> selected = new ArrayList<>();
    for (Child child : branch.children()) {
      boolean element = child.label() == Label.Blank.ITEM || child.label() instanceof Label.Key;
      if (element == elements && !(child.value() instanceof Node.Gap)) {
        selected.add(child);
      }
    }
    return selected;
  }

  private static void fields(List<Child> a, List<Child> b, Sink sink) {
    int same = 0;
    for (;
        same < a.size() && same < b.size() && nameOf(a.get(same)).equals(nameOf(b.get(same)));
        same++) {
      sink.pair(a.get(same), b.get(same));
    }
    Map<String, Child> rest = new LinkedHashMap<>();
    for (Child child : b.subList(same, b.size())) {
      rest.put(nameOf(child), child);
    }
    for (Child child : a.subList(same, a.size())) {
      sink.pair(child, rest.remove(nameOf(child)));
    }
    rest.values().forEach(child -> sink.pair(null, child));
  }

  private static String nameOf(Child field) {
    return field.label() instanceof Label.Name name ? name.name() : "";
  }

  private void inOrder(List<Child> a, List<Child> b, Sink sink) {
    long[] onLeft = a.stream().mapToLong(child -> left.of(child.value())).toArray();
    long[] onRight = b.stream().mapToLong(child -> right.of(child.value())).toArray();
    boolean sameItems =
        a.size() == b.size() && Arrays.stream(onLeft).sum() == Arrays.stream(onRight).sum();
    AlignedPairs.of(
        onLeft,
        onRight,
        (i, j) -> likeness.of(a.get(i).value(), b.get(j).value()),
        (i, j) -> {
          Child x = i == ListAlignment.UNPAIRED ? null : a.get(i);
          Child y = j == ListAlignment.UNPAIRED ? null : b.get(j);
          // Two objects that swapped places are two differences, not one for each of their fields.
          boolean reordered =
              sameItems
                  && x != null
                  && y != null
                  && onLeft[i] != onRight[j]
                  && expected.shown(x.value()) instanceof Node.Branch branch
                  && branch.kind() == Node.Branch.Kind.OBJECT
                  && !alike.test(x.value(), y.value());
          sink.pair(x, y, reordered);
        });
  }
}
