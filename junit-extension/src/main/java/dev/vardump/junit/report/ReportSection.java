package dev.vardump.junit.report;

import dev.vardump.page.SourceLocation;
import dev.vardump.page.StackTraceHtml;
import dev.vardump.tree.Comparison;
import java.util.List;

/** One part of a {@link Report}. Each writer decides whether and how it shows each kind. */
public sealed interface ReportSection
    permits CallsSection,
        ReportSection.Failure,
        ReportSection.OmittedFailures,
        ReportSection.Differences,
        ReportSection.Values,
        ReportSection.MockCallList,
        ReportSection.ComparedSides,
        ReportSection.TestSource,
        ReportSection.StackTrace {
  /**
   * One thing that went wrong: the test's failure, or one of the failures that it groups.
   *
   * @param message the exception's class and message, or empty. Only the page shows it.
   * @param source the lines of code on the way to the failure, outermost first
   * @param details the sections that explain this failure alone
   */
  record Failure(
      String heading, String message, List<SourceRow> source, List<ReportSection> details)
      implements ReportSection {
    public Failure {
      source = List.copyOf(source);
      details = List.copyOf(details);
    }
  }

  /** Stands for the grouped failures that were too many to collect. */
  record OmittedFailures(int count) implements ReportSection {}

  /** How the expected and the actual value differ. */
  record Differences(Comparison comparison) implements ReportSection {}

  /** Labelled values under a title. With no items, the title alone is the message. */
  record Values(String title, Style style, List<Item> items) implements ReportSection {
    /** What the labels are. */
    public enum Style {
      /** Written as {@code name = value}. */
      VARIABLES,
      /** The parts of a statement in the order that they ran, with the values in a column. */
      EXPRESSIONS
    }

    /** A value, and how much it matters where there is no room for everything. */
    public record Item(Value value, Priority priority) {}

    public Values {
      items = List.copyOf(items);
    }
  }

  /** Calls that a mock got, or should have got. With no calls, the title alone is the message. */
  record MockCallList(String title, List<Call> calls, Priority priority) implements ReportSection {
    public MockCallList {
      calls = List.copyOf(calls);
    }
  }

  /**
   * The two sides of an equality assertion in full, for the page.
   *
   * @param actualAsJava source code that rebuilds the actual value
   */
  record ComparedSides(Value expected, Value actual, String actualAsJava)
      implements ReportSection {}

  /** The source of the test method, for the page. */
  record TestSource(SourceLocation location, List<Line> lines) implements ReportSection {
    /** A line of source, which is marked if the failure passed through it. */
    public record Line(int number, String code, boolean marked) {}

    public TestSource {
      lines = List.copyOf(lines);
    }
  }

  /** The stack trace of the failure, for the page. */
  record StackTrace(List<Thrown> exceptions) implements ReportSection {
    /** The exception itself, or one that caused it or that it suppressed. */
    public record Thrown(String heading, List<StackTraceHtml.Frame> frames, int omittedFrames) {}

    public StackTrace {
      exceptions = List.copyOf(exceptions);
    }
  }
}
