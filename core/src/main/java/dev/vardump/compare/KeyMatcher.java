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
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Pairs the items of two sets or the entries of two maps: the equal ones, and then the nearest. */
final class KeyMatcher {
  /**
   * Hashes can miss a match among rings, and cannot see behind a view, so a few are tried in full.
   */
  private static final int MOST_TRIALS = 100;

  private static final int MOST_SCORED = 40_000;

  private record Candidate(int left, int right, int score) {}

  private final List<Child> a;
  private final List<Child> b;
  private final SimilarityScore likeness;
  private final BiPredicate<Node, Node> alike;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  KeyMatcher(
      List<Child> a, List<Child> b, SimilarityScore likeness, BiPredicate<Node, Node> alike) {
    this.a = a;
    this.b = b;
    this.likeness = likeness;
    this.alike = alike;
    partners = new int[a.size()];
    Arrays.fill(partners, ListAlignment.UNPAIRED);
  }

  void pair(NodeHashes left, NodeHashes right, ChildMatcher.Sink sink) {
    byHash(left, right);
    if (taken.cardinality() < Math.min(a.size(), b.size())) {
      byTrial();
      byLikeness();
    }
    for (int i = 0; i < a.size(); i++) {
      sink.pair(a.get(i), partners[i] == ListAlignment.UNPAIRED ? null : b.get(partners[i]));
    }
    for (int j : freeOnRight()) {
      sink.pair(null, b.get(j));
    }
  }

  private void byHash(NodeHashes left, NodeHashes right) {
    Map<Long, Deque<Integer>> byHash = new HashMap<>();
    for (int j = 0; j < b.size(); j++) {
      byHash.computeIfAbsent(right.of(keyOf(b, j)), hash -> new ArrayDeque<>(1)).add(j);
    }
    Map<Long, Integer> claims = new HashMap<>();
    for (int i = 0; i < a.size(); i++) {
      claims.merge(left.of(keyOf(a, i)), 1, Integer::sum);
    }
    List<Integer> unsure = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      long hash = left.of(keyOf(a, i));
      Deque<Integer> same = byHash.get(hash);
      if (same == null || same.isEmpty()) {
        continue;
      }
      if (same.size() == 1 && claims.getOrDefault(hash, 0) == 1) {
        take(i, same.remove());
      } else if (!takeAlike(i, same)) {
        unsure.add(i);
      }
    }
    for (int i : unsure) {
      Integer j = Objects.requireNonNull(byHash.get(left.of(keyOf(a, i)))).poll();
      if (j != null) {
        take(i, j);
      }
    }
  }

  private void byTrial() {
    Deque<Integer> free = new ArrayDeque<>(freeOnRight());
    List<Integer> waiting = freeOnLeft();
    if ((long) waiting.size() * free.size() <= MOST_TRIALS) {
      waiting.forEach(i -> takeAlike(i, free));
    }
  }

  private boolean takeAlike(int i, Deque<Integer> candidates) {
    Iterator<Integer> each = candidates.iterator();
    for (int tried = 0; tried < MOST_TRIALS && each.hasNext(); tried++) {
      int j = each.next();
      if (alike.test(keyOf(a, i), keyOf(b, j))) {
        each.remove();
        take(i, j);
        return true;
      }
    }
    return false;
  }

  /** Among many, only those that start alike are scored, since the first field is often an id. */
  private void byLikeness() {
    List<Integer> waiting = freeOnLeft();
    List<Integer> free = freeOnRight();
    boolean few = (long) waiting.size() * free.size() <= MOST_SCORED;
    Map<Long, List<Integer>> byStart = new HashMap<>();
    for (int j : free) {
      byStart
          .computeIfAbsent(
              few ? 0 : likeness.startOfActual(keyOf(b, j)), start -> new ArrayList<>())
          .add(j);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int i : waiting) {
      List<Integer> near =
          byStart.getOrDefault(few ? 0 : likeness.startOfExpected(keyOf(a, i)), List.of());
      for (int j : near.subList(0, Math.min(near.size(), 1 + MOST_SCORED / waiting.size()))) {
        int score = likeness.ifNear(keyOf(a, i), keyOf(b, j));
        if (score > 0) {
          candidates.add(new Candidate(i, j, score));
        }
      }
    }
    candidates.sort(Comparator.comparingInt(candidate -> -candidate.score));
    for (Candidate best : candidates) {
      if (partners[best.left] == ListAlignment.UNPAIRED && !taken.get(best.right)) {
        take(best.left, best.right);
      }
    }
  }

  private void take(int i, int j) {
    partners[i] = j;
    taken.set(j);
  }

  private List<Integer> freeOnLeft() {
    return IntStream.range(0, a.size())
        .filter(i -> partners[i] == ListAlignment.UNPAIRED)
        .boxed()
        .toList();
  }

  private List<Integer> freeOnRight() {
    return IntStream.range(0, b.size()).filter(j -> !taken.get(j)).boxed().toList();
  }

  private static Node keyOf(List<Child> elements, int index) {
    Child element = elements.get(index);
    return element.label() instanceof Label.Key key ? key.key() : element.value();
  }
}
