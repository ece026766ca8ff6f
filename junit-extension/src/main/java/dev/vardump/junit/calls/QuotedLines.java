package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedCall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the source lines that say how a call ended. */
final class QuotedLines {
  private static final int MAX_LINES_PER_STATEMENT = 2;

  private QuotedLines() {}

  /**
   * Returns the last statement that ran, after the latest statement that led to it: a condition, or
   * an assignment to a variable that the last one names. Failing those, it is the one just before.
   */
  static List<Integer> ending(RecordedCall call, SourceText source) {
    List<Integer> ran = new ArrayList<>(call.lines());
    // The head of a catch block says no more than the row for the caught exception.
    call.caught().forEach(caught -> ran.remove(Integer.valueOf(caught.line())));
    return ending(ran, call.exitLine(), source);
  }

  static List<Integer> ending(List<Integer> linesThatRan, int exitLine, SourceText source) {
    List<Integer> ran = new ArrayList<>(linesThatRan);
    // An exception with no stack trace leaves the exit line unknown.
    int exit = exitLine > 0 || ran.isEmpty() ? exitLine : Collections.max(ran);
    ran.removeIf(line -> line >= exit);
    ran.add(exit);
    ran.removeIf(line -> !source.hasCode(line));
    if (ran.isEmpty()) {
      return List.of();
    }
    int last = ran.get(ran.size() - 1);
    SourceText.Span lastStatement = source.statementAt(last);
    ran.removeIf(lastStatement::contains);
    Collections.reverse(ran);
    Set<String> names = source.variablesIn(lastStatement);
    List<Integer> lines = new ArrayList<>();
    ran.stream()
        .filter(
            line ->
                source.isBranch(source.statementAt(line))
                    || source.assignsAny(source.statementAt(line), names))
        .findFirst()
        .or(() -> ran.stream().findFirst())
        .ifPresent(before -> lines.addAll(statementAt(before, source)));
    lines.addAll(statementAt(last, source));
    return lines;
  }

  /** Returns a line with its neighbour, if its statement has several lines. */
  static List<Integer> statementAt(int line, SourceText source) {
    if (!source.hasCode(line)) {
      return List.of();
    }
    SourceText.Span statement = source.statementAt(line);
    int first = Math.max(statement.first(), line - MAX_LINES_PER_STATEMENT + 1);
    return IntStream.rangeClosed(first, statement.last())
        .filter(source::hasCode)
        .limit(MAX_LINES_PER_STATEMENT)
        .boxed()
        .toList();
  }
}
