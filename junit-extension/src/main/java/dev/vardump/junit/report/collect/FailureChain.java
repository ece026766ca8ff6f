package dev.vardump.junit.report.collect;

import dev.vardump.junit.report.AttachedReport;
import dev.vardump.type.Causes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.opentest4j.MultipleFailuresError;

/**
 * An exception and the other exceptions that belong to its failure.
 *
 * @param chain the exception, followed by its causes and what it suppressed
 * @param quoted exceptions that were caught, and that only its message describes
 * @param grouped the separate failures that it groups, as {@code assertAll} does
 */
public record FailureChain(
    List<Throwable> chain, List<Throwable> quoted, List<FailureChain> grouped) {
  private static final int MAX_CHAIN_LENGTH = 12;

  public static FailureChain of(Throwable thrown) {
    return of(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** Returns what an exception suppressed, without any report that was attached to it. */
  public static List<Throwable> suppressedBy(Throwable thrown) {
    return Stream.of(thrown.getSuppressed())
        .filter(each -> !(each instanceof AttachedReport))
        .toList();
  }

  private static FailureChain of(Throwable thrown, Set<Throwable> seen) {
    List<Throwable> chain = new ArrayList<>();
    List<FailureChain> members = new ArrayList<>();
    Deque<Throwable> queue = new ArrayDeque<>(List.of(thrown));
    while (!queue.isEmpty() && chain.size() < MAX_CHAIN_LENGTH) {
      Throwable next = queue.remove();
      if (!seen.add(next)) {
        continue;
      }
      chain.add(next);
      if (next instanceof MultipleFailuresError group) {
        for (Throwable member : group.getFailures()) {
          FailureChain part = of(member, seen);
          members.addAll(part.grouped.isEmpty() ? List.of(part) : part.grouped);
        }
      }
      Throwable cause = Causes.causeOf(next);
      if (cause != null) {
        queue.add(cause);
      }
      queue.addAll(suppressedBy(next));
    }
    members.removeIf(member -> member.chain.isEmpty());
    if (members.size() == 1) {
      // A group of one reads best as a plain failure.
      chain.addAll(members.remove(0).chain);
    }
    return new FailureChain(chain, List.of(), members);
  }
}
