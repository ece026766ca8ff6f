package dev.vardump.junit.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Ranks the calls beside a path, for the rows that the path leaves free. */
final class NearbyCalls {
  private NearbyCalls() {}

  /**
   * Returns one call of each other method, nearest to the end of the path first. Each round takes
   * one step up the path, and one step down into the methods that did the most work.
   */
  static List<TracedCall> of(TestStatement statement, List<TracedCall> path) {
    Deque<List<TracedCall>> pathLevels = new ArrayDeque<>(List.of(statement.callsWorthShowing()));
    path.forEach(call -> pathLevels.push(call.children));
    Set<String> listed = new HashSet<>();
    path.forEach(call -> listed.add(call.methodKey()));
    List<TracedCall> ranked = new ArrayList<>();
    List<TracedCall> deeper = List.of();
    while (!pathLevels.isEmpty() || !deeper.isEmpty()) {
      List<TracedCall> round = new ArrayList<>(deeper);
      round.addAll(pathLevels.isEmpty() ? List.of() : pathLevels.pop());
      round.removeIf(call -> path.contains(call) || call.isTrivial() || call.isValidation());
      deeper = new ArrayList<>();
      for (List<TracedCall> calls : byMethodBusiestFirst(round)) {
        TracedCall latest = calls.get(calls.size() - 1);
        if (latest.needsRow()
            && !latest.method().name().equals("hashCode")
            && listed.add(latest.methodKey())) {
          ranked.add(latest.oddOneOut());
        }
        if (!latest.isMock() && 3 * sizeOf(calls) > sizeOf(round)) {
          calls.stream().map(call -> call.children).forEach(deeper::addAll);
        }
      }
    }
    return ranked;
  }

  /** Of methods that are equally busy, the one that was first called later comes first. */
  private static List<List<TracedCall>> byMethodBusiestFirst(List<TracedCall> calls) {
    Map<String, List<TracedCall>> byMethod = new LinkedHashMap<>();
    calls.forEach(
        call -> byMethod.computeIfAbsent(call.methodKey(), key -> new ArrayList<>()).add(call));
    List<List<TracedCall>> groups = new ArrayList<>(byMethod.values());
    groups.sort(Comparator.comparingInt(NearbyCalls::sizeOf));
    Collections.reverse(groups);
    return groups;
  }

  private static int sizeOf(List<TracedCall> calls) {
    return calls.stream().mapToInt(call -> call.size).sum();
  }
}
