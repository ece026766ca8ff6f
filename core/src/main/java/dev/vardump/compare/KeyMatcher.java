package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Pairs the items of two sets or the entries of two maps: equal keys first, and then the most
 * similar.
 */
final class KeyMatcher {
  /**
   * Hashes can miss a match in a cycle, and ignore hidden state, so a few pairs are compared in
   * full.
   */
  private static final int MAX_TRIALS = 100;

  private static final int MAX_SCORED_PAIRS = 40_000;

  private record Candidate(int left, int right, int score) {}

  private final List<Child> a;
  private final List<Child> b;
  private final SimilarityScore similarity;
  private final BiPredicate<Node, Node> areAlike;
  private final int[] partners;
  private final BitSet pairedOnRight = new BitSet();

  KeyMatcher(
      List<Child> a, List<Child> b, SimilarityScore similarity, BiPredicate<Node, Node> areAlike) {
    this.a = a;
    this.b = b;
    this.similarity = similarity;
    this.areAlike = areAlike;
    partners = new int[a.size()];
    Arrays.fill(partners, ListAlignment.UNPAIRED);
  }

  /**
   * Passes every pair, and every unpaired element, to the sink.
   *
   * @param whole whether both sides were read whole. If not, a key is not paired with one that is
   *     merely similar, because its true partner may not have been read.
   */
  void match(NodeHashes left, NodeHashes right, boolean whole, ChildMatcher.Sink sink) {
    byHash(hashesOf(a, left), hashesOf(b, right));
    if (whole && pairedOnRight.cardinality() < Math.min(a.size(), b.size())) {
      int paired = pairedOnRight.cardinality();
      if ((long) (a.size() - paired) * (b.size() - paired) <= MAX_TRIALS) {
        byTrial();
      }
      bySimilarity();
    }
    boolean goOn = true;
    for (int i = 0; goOn && i < a.size(); i++) {
      goOn = sink.pair(a.get(i), partners[i] == ListAlignment.UNPAIRED ? null : b.get(partners[i]));
    }
    for (int j = pairedOnRight.nextClearBit(0);
        goOn && j < b.size();
        j = pairedOnRight.nextClearBit(j + 1)) {
      goOn = sink.pair(null, b.get(j));
    }
  }

  private static long[] hashesOf(List<Child> elements, NodeHashes hashes) {
    return IntStream.range(0, elements.size())
        .mapToLong(i -> hashes.of(keyOf(elements, i)))
        .toArray();
  }

  private void byHash(long[] left, long[] right) {
    HashIndex onLeft = new HashIndex(left);
    HashIndex onRight = new HashIndex(right);
    for (int i = 0; i < left.length; i++) {
      if (onLeft.only(left[i]) == i && onRight.only(left[i]) != HashIndex.NONE) {
        pair(i, onRight.only(left[i]));
      } else if (onLeft.first(left[i]) == i && onRight.first(left[i]) != HashIndex.NONE) {
        withinOneHash(positions(onLeft, left[i]), positions(onRight, left[i]));
      }
    }
  }

  private static Deque<Integer> positions(HashIndex index, long hash) {
    Deque<Integer> positions = new ArrayDeque<>();
    for (int at = index.first(hash); at != HashIndex.NONE; at = index.next(at)) {
      positions.add(at);
    }
    return positions;
  }

  /** Pairs the keys that a full comparison finds alike, and then the others in order. */
  private void withinOneHash(Deque<Integer> waiting, Deque<Integer> free) {
    waiting.removeIf(i -> pairWithAlike(i, free));
    while (!waiting.isEmpty() && !free.isEmpty()) {
      pair(waiting.remove(), free.remove());
    }
  }

  private void byTrial() {
    Deque<Integer> free = new ArrayDeque<>(unpairedOnRight());
    unpairedOnLeft().forEach(i -> pairWithAlike(i, free));
  }

  private boolean pairWithAlike(int i, Deque<Integer> candidates) {
    Iterator<Integer> each = candidates.iterator();
    for (int tried = 0; tried < MAX_TRIALS && each.hasNext(); tried++) {
      int j = each.next();
      if (areAlike.test(keyOf(a, i), keyOf(b, j))) {
        each.remove();
        pair(i, j);
        return true;
      }
    }
    return false;
  }

  /**
   * If there are many keys, only those with the same first child are scored, since that is often an
   * id.
   */
  private void bySimilarity() {
    List<Integer> waiting = unpairedOnLeft();
    List<Integer> free = unpairedOnRight();

    boolean few = (long) waiting.size() * free.size() <= MAX_SCORED_PAIRS;
    Map<Long, List<Integer>> byFirstChild = new HashMap<>();
    for (int j : free) {
      byFirstChild
          .computeIfAbsent(
              few ? 0 : similarity.firstChildHashOfActual(keyOf(b, j)), start -> new ArrayList<>())
          .add(j);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int i : waiting) {
      List<Integer> near =
          byFirstChild.getOrDefault(
              few ? 0 : similarity.firstChildHashOfExpected(keyOf(a, i)), List.of());
      for (int j : near.subList(0, Math.min(near.size(), 1 + MAX_SCORED_PAIRS / waiting.size()))) {
        int score = similarity.ifSimilar(keyOf(a, i), keyOf(b, j));
        if (score > 0) {
          candidates.add(new Candidate(i, j, score));
        }
      }
    }
    candidates.sort(Comparator.comparingInt(candidate -> -candidate.score));
    for (Candidate best : candidates) {
      if (partners[best.left] == ListAlignment.UNPAIRED && !pairedOnRight.get(best.right)) {
        pair(best.left, best.right);
      }
    }
  }

  private void pair(int i, int j) {
    partners[i] = j;
    pairedOnRight.set(j);
  }

  private List<Integer> unpairedOnLeft() {
    return IntStream.range(0, a.size())
        .filter(i -> partners[i] == ListAlignment.UNPAIRED)
        .boxed()
        .toList();
  }

  private List<Integer> unpairedOnRight() {
    return IntStream.range(0, b.size()).filter(j -> !pairedOnRight.get(j)).boxed().toList();
  }

  private static Node keyOf(List<Child> elements, int index) {
    Child element = elements.get(index);
    return element.label() instanceof Label.Key key ? key.key() : element.value();
  }
}
