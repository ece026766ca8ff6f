package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which child of one branch is compared with which child of another. */
final class ChildMatcher {
  /** Receives two children, of which one may be missing, and returns whether it wants more. */
  interface Sink {
    boolean pair(@Nullable Child expected, @Nullable Child actual, boolean reordered);

    default boolean pair(@Nullable Child expected, @Nullable Child actual) {
      return pair(expected, actual, false);
    }
  }

  private final DiffSide expected;
  private final DiffSide actual;
  private final SimilarityScore similarity;
  private final BiPredicate<Node, Node> areAlike;

  ChildMatcher(DiffSide expected, DiffSide actual, BiPredicate<Node, Node> areAlike) {
    this.expected = expected;
    this.actual = actual;
    this.areAlike = areAlike;
    similarity = new SimilarityScore(expected, actual);
  }

  boolean isEitherTruncated(Node.Branch a, Node.Branch b) {
    return isTruncated(expected, a) || isTruncated(actual, b);
  }

  private static boolean isTruncated(DiffSide side, Node.Branch branch) {
    return Nodes.isTruncated(branch) && side.objects().numbersOf(branch) == null;
  }

  void match(Node.Branch a, Node.Branch b, Sink sink) {
    // If a side is truncated, a child without a partner may have one that was not read.
    boolean leftTruncated = isTruncated(expected, a);
    boolean rightTruncated = isTruncated(actual, b);
    Sink certain =
        (x, y, reordered) ->
            (x == null && leftTruncated)
                || (y == null && rightTruncated)
                || sink.pair(x, y, reordered);
    matchFields(fieldsOf(a), fieldsOf(b), certain);
    if (a.kind() == Node.Branch.Kind.OBJECT) {
      return;
    }
    List<Child> left = elementsOf(expected, a);
    List<Child> right = elementsOf(actual, b);
    if (a.kind() == Node.Branch.Kind.MAP || a.kind() == Node.Branch.Kind.SET) {
      new KeyMatcher(left, right, similarity, areAlike)
          .match(expected.hashes, actual.hashes, !leftTruncated && !rightTruncated, certain);
    } else if (leftTruncated || rightTruncated) {
      matchTruncated(left, leftTruncated, right, rightTruncated, sink);
    } else {
      matchInOrder(left, right, sink);
    }
  }

  private static boolean isElement(Label label) {
    return label == Label.Blank.ITEM || label instanceof Label.Key;
  }

  private static List<Child> fieldsOf(Node.Branch branch) {
    List<Child> fields = new ArrayList<>();
    for (int i = 0; i < branch.count(); i++) {
      if (!isElement(branch.label(i)) && !(branch.value(i) instanceof Node.Gap)) {
        fields.add(branch.child(i));
      }
    }
    return fields;
  }

  /** There may be millions of elements, so each child is made only when it is asked for. */
  private static List<Child> elementsOf(DiffSide side, Node.Branch branch) {
    List<?> numbers = side.objects().numbersOf(branch);
    if (numbers != null) {
      return lazyList(
          numbers.size(),
          i -> new Child(Label.Blank.ITEM, i, side.numberNode.apply(numbers.get(i))));
    }
    int[] indexes =
        IntStream.range(0, branch.count()).filter(i -> isElement(branch.label(i))).toArray();
    return lazyList(indexes.length, i -> branch.child(indexes[i]));
  }

  private static List<Child> lazyList(int size, IntFunction<Child> child) {
    return new AbstractList<>() {
      @Override
      public Child get(int index) {
        return child.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private static void matchFields(List<Child> a, List<Child> b, Sink sink) {
    int same = 0;
    while (same < Math.min(a.size(), b.size()) && nameOf(a.get(same)).equals(nameOf(b.get(same)))) {
      sink.pair(a.get(same), b.get(same));
      same++;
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

  /**
   * Aligns as many items as were read on both sides. An unpaired item is reported only if a paired
   * one follows it, since its partner could otherwise be among those that were not read.
   */
  private void matchTruncated(
      List<Child> a, boolean leftTruncated, List<Child> b, boolean rightTruncated, Sink sink) {
    List<Child> left = rightTruncated ? a.subList(0, Math.min(a.size(), b.size())) : a;
    List<Child> right = leftTruncated ? b.subList(0, Math.min(a.size(), b.size())) : b;
    int[] remaining = {left.size(), right.size()};
    matchInOrder(
        left,
        right,
        (x, y, reordered) -> {
          remaining[0] -= x == null ? 0 : 1;
          remaining[1] -= y == null ? 0 : 1;
          return (x == null && remaining[0] == 0)
              || (y == null && remaining[1] == 0)
              || sink.pair(x, y, reordered);
        });
  }

  private void matchInOrder(List<Child> a, List<Child> b, Sink sink) {
    AlignedPairs.Sequence left =
        new AlignedPairs.Sequence(a.size(), i -> expected.hashes.of(a.get(i).value()));
    AlignedPairs.Sequence right =
        new AlignedPairs.Sequence(b.size(), i -> actual.hashes.of(b.get(i).value()));
    boolean sameItems = a.size() == b.size() && left.sumOfHashes() == right.sumOfHashes();
    AlignedPairs.of(
        left,
        right,
        (i, j) -> similarity.of(a.get(i).value(), b.get(j).value()),
        (i, j) -> {
          Child x = i == ListAlignment.UNPAIRED ? null : a.get(i);
          Child y = j == ListAlignment.UNPAIRED ? null : b.get(j);
          // Two objects that swapped places are two differences, not one for each of their fields.
          boolean reordered =
              sameItems
                  && x != null
                  && y != null
                  && expected.tree.shown(x.value()) instanceof Node.Branch branch
                  && branch.kind() == Node.Branch.Kind.OBJECT
                  && left.hash(i) != right.hash(j)
                  && !areAlike.test(x.value(), y.value());
          return sink.pair(x, y, reordered);
        });
  }
}
