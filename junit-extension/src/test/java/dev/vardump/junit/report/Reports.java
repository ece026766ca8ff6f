package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.junit.report.ReportSection.Failure;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds reports for the writers' tests, without running a test. */
public final class Reports {
  public static final CaptureRules RULES = DumperAccess.rulesOf(Dumper.defaults());

  private Reports() {}

  /** Captures names and values, given in turn, into one tree. */
  public static List<Value> values(Object... namesAndValues) {
    List<RootValue> roots =
        IntStream.range(0, namesAndValues.length / 2)
            .mapToObj(
                i -> new RootValue((String) namesAndValues[2 * i], namesAndValues[2 * i + 1], true))
            .toList();
    Tree tree = new CaptureSession(RULES).capture(roots).get();
    return tree.roots().stream().map(root -> new Value(tree, root, null)).toList();
  }

  public static Values variables(String title, Priority priority, List<Value> values) {
    return new Values(
        title,
        Values.Style.VARIABLES,
        values.stream().map(value -> new Values.Item(value, priority)).toList());
  }

  public static Report report(List<ReportSection> details, ReportSection... variables) {
    List<SourceRow> source = List.of(new SourceRow("31", "check(cart);"));
    List<ReportSection> sections = new ArrayList<>();
    sections.add(new Failure("CartTest.total() failed at CartTest.java:31", "", source, details));
    sections.addAll(List.of(variables));
    return new Report(new Report.Cause("id", "summary"), sections, RULES.settings(), List.of());
  }
}
