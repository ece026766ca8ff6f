package dev.vardump.junit.report.collect;

import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.TestSource;
import dev.vardump.junit.report.SourceRow;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.page.SourceLocation;
import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Quotes the lines of source on the way to a failure, where the source can be found. */
final class SourceQuoter {
  private static final int MAX_FRAMES = 4;
  private static final int LINES_AT_START_OF_CHAIN = 2;

  private final SourceCache sources;
  private final ReportCapture capture;
  private final Set<String> variables = new HashSet<>();
  private final Set<String> members = new HashSet<>();

  SourceQuoter(SourceCache sources, ReportCapture capture) {
    this.sources = sources;
    this.capture = capture;
  }

  /** Returns the words that may be variables in the rows that have been quoted so far. */
  Set<String> variables() {
    return variables;
  }

  /** Returns the members in those rows, such as the {@code name} of {@code user.name}. */
  Set<String> members() {
    return members;
  }

  /** Returns the method that the first frame is in, with the lines of all the frames marked. */
  List<Supplier<ReportSection>> method(List<StackTraceElement> frames) {
    if (frames.isEmpty() || !hasSource(frames.get(0))) {
      return List.of();
    }
    StackTraceElement frame = frames.get(0);
    String file = String.valueOf(frame.getFileName());
    StatementLines method =
        StatementLines.methodAround(
            frame.getLineNumber() - 1, frame.getMethodName(), sources.linesOf(frame));
    List<Integer> marked =
        frames.stream()
            .filter(each -> Objects.equals(each.getFileName(), file))
            .map(StackTraceElement::getLineNumber)
            .toList();
    SourceLocation location =
        new SourceLocation(file, frame.getLineNumber(), sources.pathOf(frame));
    Supplier<List<String>> code = codeOf(frame, method);
    return List.of(
        () -> {
          List<TestSource.Line> lines = new ArrayList<>();
          for (String line : code.get()) {
            int number = method.first() + 1 + lines.size();
            lines.add(new TestSource.Line(number, line, marked.contains(number)));
          }
          return new TestSource(location, lines);
        });
  }

  /** Returns the statement of each frame. Of a long path, only the two ends are quoted. */
  Supplier<List<SourceRow>> rows(List<StackTraceElement> path) {
    List<StackTraceElement> frames =
        IntStream.range(0, path.size())
            .filter(i -> hasSource(path.get(i)))
            .filter(i -> i == path.size() - 1 || !isSpyEntry(path.get(i), path.get(i + 1)))
            .mapToObj(path::get)
            .distinct()
            .toList();
    boolean oneFile = frames.stream().map(StackTraceElement::getFileName).distinct().count() == 1;
    Map<String, Supplier<String>> rows = new LinkedHashMap<>();
    for (int i = 0; i < frames.size(); i++) {
      if (frames.size() <= MAX_FRAMES + 1
          || i < MAX_FRAMES / 2
          || i >= frames.size() - MAX_FRAMES / 2) {
        StackTraceElement frame = frames.get(i);
        quote(frame, oneFile ? "" : frame.getFileName() + ":", rows);
      } else {
        rows.put("...", () -> TruncationMark.of(frames.size() - MAX_FRAMES, "call"));
      }
    }
    return () ->
        rows.entrySet().stream()
            .map(row -> new SourceRow(row.getKey(), row.getValue().get()))
            .toList();
  }

  /**
   * A Mockito spy enters a method at its first line and then calls it again, and removes its own
   * frames from the trace. Unlike an overload or a recursion, that line has no call of the method.
   */
  private boolean isSpyEntry(StackTraceElement outer, StackTraceElement inner) {
    String name = outer.getMethodName();
    return name.equals(inner.getMethodName())
        && outer.getClassName().equals(inner.getClassName())
        && outer.getLineNumber() < inner.getLineNumber()
        && name.chars().allMatch(Character::isJavaIdentifierPart)
        && !name.contains("$")
        && !sources.linesOf(outer).get(outer.getLineNumber() - 1).contains(name + "(");
  }

  private void quote(StackTraceElement frame, String file, Map<String, Supplier<String>> rows) {
    List<String> source = sources.linesOf(frame);
    int failing = frame.getLineNumber() - 1;
    StatementLines statement = StatementLines.around(failing, source);
    Supplier<List<String>> code = codeOf(frame, statement);
    // Of a long chain of calls, only the start and the failing link are quoted.
    int gapStart = statement.first() + LINES_AT_START_OF_CHAIN;
    boolean hasGap = failing - gapStart > 1;
    for (int i = statement.first(); i <= statement.last(); i++) {
      if (!hasGap || i < gapStart || i >= failing) {
        int offset = i - statement.first();
        String ellipsis = hasGap && i == gapStart - 1 ? " ..." : "";
        rows.putIfAbsent(file + (i + 1), () -> code.get().get(offset) + ellipsis);
        addNames(source.get(i));
      }
    }
  }

  private void addNames(String line) {
    List<Token> tokens = Lexer.tokens(line, false);
    for (int i = 0; i < tokens.size(); i++) {
      boolean afterDot = i > 0 && tokens.get(i - 1).is(".");
      boolean afterColons = i > 1 && tokens.get(i - 1).is(":") && tokens.get(i - 2).is(":");
      if (afterColons || (afterDot && !(i > 1 && tokens.get(i - 2).is("this")))) {
        members.add(tokens.get(i).text());
      } else if (i + 1 == tokens.size() || !tokens.get(i + 1).is("(")) {
        variables.add(tokens.get(i).text());
      }
    }
  }

  /** Returns the lines masked, truncated, and without the indentation of the first. */
  private Supplier<List<String>> codeOf(StackTraceElement frame, StatementLines range) {
    int indent = StatementLines.indentOf(sources.linesOf(frame).get(range.first()));
    Supplier<List<String>> masked = capture.sourceLines(frame, range.first() + 1, range.last() + 1);
    return () ->
        masked.get().stream().map(line -> StatementLines.forDisplay(line, indent)).toList();
  }

  private boolean hasSource(StackTraceElement frame) {
    return frame.getLineNumber() > 0 && frame.getLineNumber() <= sources.linesOf(frame).size();
  }
}
