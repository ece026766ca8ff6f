package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.report.CallsSection.MethodSource;
import dev.vardump.junit.report.collect.FailureSite;
import dev.vardump.junit.report.collect.ReportCapture;
import dev.vardump.junit.report.collect.SourceCache;
import dev.vardump.junit.report.collect.StatementLines;
import dev.vardump.junit.rewrite.StatementSplitter;
import dev.vardump.page.SourceLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and quotes the source code of recorded calls. */
final class CallSources {
  private static final int MAX_WHOLE_METHOD_LINES = 80;

  private final SourceCache files;
  private final ReportCapture capture;
  private final Map<String, SourceText> texts = new HashMap<>();

  CallSources(SourceCache files, ReportCapture capture) {
    this.files = files;
    this.capture = capture;
  }

  /** The file that a call's method is in. It has no lines if the source was not found. */
  SourceText textOf(TracedCall node) {
    return texts.computeIfAbsent(
        node.method().className(),
        name ->
            new SourceText(
                files.linesOf(node.frameAt(0)),
                StatementSplitter.isKotlin(node.method().sourceFile())));
  }

  /**
   * Returns the line of the parent that made a call, or 0. Outside test classes that is not
   * recorded, and the last line that ran and names the method stands in for it.
   */
  int callerLineOf(TracedCall node) {
    TracedCall parent = node.parent;
    if (parent == null || node.callerLine() > 0) {
      return node.callerLine();
    }
    String name =
        node.method().is(Trait.CONSTRUCTOR)
            ? node.method().className().replaceFirst(".*[.$]", "")
            : node.method().name();
    SourceText text = textOf(parent);
    // A recursive method may have no lines recorded but the one at which it ended.
    return Stream.concat(parent.call.lines().stream(), Stream.of(parent.call.exitLine()))
        .filter(line -> text.calls(line, name))
        .reduce(0, Math::max);
  }

  /** Says that the source of a call is missing or out of date, or returns null if it is neither. */
  @Nullable String problemWith(TracedCall node) {
    return files.problemWith(node.frameAt(node.call.exitLine()));
  }

  static String locationOf(TracedCall node, int line) {
    return FailureSite.locationOf(node.frameAt(line));
  }

  /** Registers one line, which keeps its indentation within its statement. Empty without source. */
  Supplier<String> line(TracedCall node, int line) {
    SourceText text = textOf(node);
    if (!text.hasCode(line)) {
      return () -> "";
    }
    int indent = text.indentOf(text.statementAt(line).first());
    Supplier<List<String>> code = capture.sourceLines(node.frameAt(line), line, line);
    return () -> StatementLines.forDisplay(code.get().get(0), indent);
  }

  /** Registers the method of these calls: all of it or, if it is long, the statements that ran. */
  Supplier<MethodSource> method(List<TracedCall> calls) {
    TracedCall node = calls.get(0);
    SourceText text = textOf(node);
    NavigableSet<Integer> numbers = new TreeSet<>();
    for (TracedCall call : calls) {
      numbers.addAll(call.call.lines());
      numbers.add(call.call.exitLine());
    }
    numbers.add(node.method().firstLine());
    numbers.removeIf(line -> line < 1 || line > text.lines.size());
    StackTraceElement frame = node.frameAt(node.method().firstLine());
    SourceLocation location =
        new SourceLocation(
            Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
            frame.getLineNumber(),
            files.pathOf(frame));
    if (numbers.isEmpty() || node.isMock()) {
      return () -> new MethodSource(location, new TreeMap<>());
    }
    SourceText.Span whole = text.blockAround(numbers.first(), numbers.last());
    List<SourceText.Span> spans =
        whole.last() - whole.first() < MAX_WHOLE_METHOD_LINES
            ? List.of(whole)
            : numbers.stream().map(text::statementAt).toList();
    spans.forEach(span -> IntStream.rangeClosed(span.first(), span.last()).forEach(numbers::add));
    int first = numbers.first();
    Supplier<List<String>> code = capture.sourceLines(frame, first, numbers.last());
    return () -> {
      List<String> masked = code.get();
      SortedMap<Integer, String> lines = new TreeMap<>();
      numbers.forEach(
          line ->
              lines.put(
                  line, StatementLines.forDisplay(masked.get(line - first), text.indentOf(first))));
      return new MethodSource(location, lines);
    };
  }
}
