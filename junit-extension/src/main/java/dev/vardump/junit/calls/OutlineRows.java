package dev.vardump.junit.calls;

import dev.vardump.junit.calls.CallOutline.Heading;
import dev.vardump.junit.calls.CallOutline.Invocation;
import dev.vardump.junit.calls.CallOutline.Item;
import dev.vardump.junit.calls.CallOutline.Line;
import dev.vardump.junit.calls.CallOutline.Recursion;
import dev.vardump.junit.calls.CallOutline.Swallowed;
import dev.vardump.junit.calls.CallOutline.Variables;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.CallsSection.Caught;
import dev.vardump.junit.report.CallsSection.Note;
import dev.vardump.junit.report.CallsSection.Row;
import dev.vardump.junit.report.CallsSection.Source;
import dev.vardump.junit.report.SourceRow;
import dev.vardump.junit.report.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the items that {@link CallOutline} chose in reading order, and captures their values. */
final class OutlineRows {
  private static final String OBJECTS_NOTE =
      "(Objects were read after the failure, and may have changed since these calls.)";

  private final Set<Item> items;
  private final CallSources sources;
  private final CallCapture capture;
  private final @Nullable String failingFile;
  private final Set<TracedCall> shownCallsAndAncestors = new HashSet<>();
  private final List<Supplier<Row>> rows = new ArrayList<>();
  private final Map<TracedCall, CallCapture.Values> captured = new LinkedHashMap<>();
  private boolean showsObjects;
  private String headingLocation = "";

  OutlineRows(
      Set<Item> items,
      List<TracedCall> all,
      @Nullable String failingFile,
      CallSources sources,
      CallCapture capture) {
    this.items = items;
    this.sources = sources;
    this.capture = capture;
    this.failingFile = failingFile;
    for (Invocation shown : itemsOf(Invocation.class).toList()) {
      for (TracedCall node = shown.node(); node != null; node = node.parent) {
        shownCallsAndAncestors.add(node);
      }
    }
    itemsOf(Heading.class)
        .map(Heading::statement)
        .sorted(Comparator.comparingInt(statement -> all.indexOf(statement.calls().get(0))))
        .forEach(this::addStatement);
    // The report's own note covers the file that failed.
    itemsOf(Variables.class)
        .map(Variables::node)
        .filter(node -> !Objects.equals(node.method().sourceFile(), failingFile))
        .flatMap(node -> Stream.ofNullable(sources.problemWith(node)))
        .findFirst()
        .ifPresent(problem -> rows.add(() -> new Note(0, "(" + problem + ")")));
    if (showsObjects) {
      rows.add(() -> new Note(0, OBJECTS_NOTE));
    }
  }

  List<Row> build() {
    return rows.stream().map(Supplier::get).toList();
  }

  /** The calls that have a row, in reading order. */
  Map<TracedCall, CallCapture.Values> shownCalls() {
    return captured;
  }

  private void addStatement(TestStatement statement) {
    TracedCall frame = statement.frame();
    int line = statement.line();
    Supplier<String> code = sources.line(frame, line);
    boolean inFailingFile =
        Objects.equals(frame.method().sourceFile(), failingFile)
            && sources.textOf(frame).hasCode(line);
    headingLocation = CallSources.locationOf(frame, line);
    String location = inFailingFile ? String.valueOf(line) : headingLocation;
    rows.add(() -> new CallsSection.Statement(new SourceRow(location, code.get().strip())));
    addDropped(
        statement.calls().stream().mapToLong(call -> call.callSite.droppedBefore()).sum(), 0);
    statement.calls().forEach(call -> addCall(call, 0, 0));
  }

  private void addCall(TracedCall node, int depth, int skipped) {
    if (!shownCallsAndAncestors.contains(node)) {
      return;
    }
    if (!items.contains(new Invocation(node))) {
      boolean implied = !node.needsRow();
      node.children.forEach(child -> addCall(child, depth, implied ? skipped : skipped + 1));
      return;
    }
    List<Integer> lines =
        itemsOf(Line.class).filter(line -> line.node() == node).map(Line::number).sorted().toList();
    Set<String> names = items.contains(new Variables(node)) ? namesOn(lines, node) : Set.of();
    CallCapture.Values values =
        capture.detailed(node, names.stream().filter(name -> node.local(name) == null).toList());
    captured.put(node, values);
    showsObjects |= values.showsObjects(names);
    String remark = remarkOn(node);
    rows.add(() -> new CallsSection.Invocation(depth, skipped, values.call(remark)));

    // At the end of the path the lines come last. Above it, a line comes before the call that it
    // makes.
    Deque<Integer> unwritten = new ArrayDeque<>(lines);
    // A lambda's line is often the statement itself, which the heading has quoted.
    unwritten.removeIf(line -> CallSources.locationOf(node, line).equals(headingLocation));
    for (TracedCall child : node.children) {
      while (shownCallsAndAncestors.contains(child)
          && !items.contains(new Variables(node))
          && !unwritten.isEmpty()
          && sources.textOf(node).statementAt(unwritten.getFirst()).first()
              <= sources.callerLineOf(child)) {
        addLine(node, unwritten.removeFirst(), depth + 1);
      }
      addCall(child, depth + 1, 0);
    }
    addDropped(node.unrecordedChildren(), depth + 1);
    addEvents(node, depth + 1);
    unwritten.forEach(line -> addLine(node, line, depth + 1));
    if (values.hasAny(names)) {
      rows.add(
          () ->
              new CallsSection.Variables(
                  depth + 1, values.named(names, false), values.named(names, true)));
    }
  }

  private void addLine(TracedCall node, int line, int depth) {
    Supplier<String> code = sources.line(node, line);
    rows.add(
        () -> new Source(depth, new SourceRow(CallSources.locationOf(node, line), code.get())));
  }

  private void addEvents(TracedCall node, int depth) {
    for (Swallowed each : itemsOf(Swallowed.class).filter(item -> item.node() == node).toList()) {
      Supplier<Value> exception = capture.exception(each.caught());
      String location = CallSources.locationOf(node, each.caught().line());
      rows.add(() -> new Caught(depth, location, exception.get()));
    }
    for (Recursion each : itemsOf(Recursion.class).filter(item -> item.last() == node).toList()) {
      String text =
          "(The calls from "
              + CallCapture.nameOf(each.first())
              + " repeat until the stack overflows.)";
      rows.add(() -> new Note(depth, text));
    }
  }

  private void addDropped(long calls, int depth) {
    if (calls > 0) {
      rows.add(() -> new Note(depth, CallsSection.describeUnrecorded(calls)));
    }
  }

  /** Without source, the local variables stand in for those that the lines name. */
  private Set<String> namesOn(List<Integer> lines, TracedCall node) {
    SourceText text = sources.textOf(node);
    Set<String> names = new LinkedHashSet<>();
    if (node.endsSeriesOnDifferentObjects()) {
      names.add("this");
    }
    lines.forEach(line -> names.addAll(text.variablesIn(text.statementAt(line))));
    if (lines.isEmpty() || !node.returned()) {
      node.call.locals().forEach(local -> names.add(local.name()));
    }
    return names;
  }

  private static @Nullable String remarkOn(TracedCall node) {
    List<String> remarks = new ArrayList<>();
    if (node.isMock()) {
      remarks.add("mock");
    }
    if (!node.returned() && !node.threw()) {
      remarks.add("did not return");
    }
    List<TracedCall> series = node.series();
    if (series.size() > 1) {
      int number = series.indexOf(node) + 1;
      boolean complete = node.parent == null || node.parent.unrecordedChildren() == 0;
      String count = series.size() + (complete ? " calls" : " recorded calls");
      remarks.add((number == series.size() ? "last" : "number " + number) + " of " + count);
    }
    return remarks.isEmpty() ? null : String.join(", ", remarks);
  }

  private <T> Stream<T> itemsOf(Class<T> type) {
    return items.stream().filter(type::isInstance).map(type::cast);
  }
}
