package dev.vardump.junit.report;

import dev.vardump.page.SourceLocation;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The calls into the project's own code that led to a failure.
 *
 * @param outline the few rows that the console shows
 * @param tree the set-up methods and the test method, with as many calls under them as the page may
 *     have room for
 */
public record CallsSection(List<Row> outline, List<Frame> tree) implements ReportSection {
  public CallsSection {
    outline = List.copyOf(outline);
    tree = List.copyOf(tree);
  }

  /** Returns the note that stands where the recorder dropped calls. */
  public static String describeUnrecorded(long calls) {
    return "(At least "
        + calls
        + (calls == 1 ? " more call was" : " more calls were")
        + " not recorded.)";
  }

  /** One row of the outline. A depth of 0 is a call that the test's statement made itself. */
  public sealed interface Row {}

  /** The test statement that the following rows belong to. Its code is empty without source. */
  public record Statement(SourceRow source) implements Row {}

  /**
   * A call, without its children.
   *
   * @param skipped how many callers between this call and the row that it is under are left out
   */
  public record Invocation(int depth, int skipped, Call call) implements Row {}

  public record Source(int depth, SourceRow source) implements Row {}

  /**
   * The variables that the quoted lines name.
   *
   * @param values local variables and final fields, as they were when the call ended
   * @param fields other fields, which were read after the failure
   */
  public record Variables(int depth, List<Value> values, List<Value> fields) implements Row {
    public Variables {
      values = List.copyOf(values);
      fields = List.copyOf(fields);
    }
  }

  public record Note(int depth, String text) implements Row {}

  /**
   * An exception that a call caught.
   *
   * @param location the file and line of the {@code catch}
   */
  public record Caught(int depth, String location, Value exception) implements Row {}

  /**
   * A call with what ran inside it.
   *
   * @param rank the order in which calls get room on the page. A call ranks before its children.
   * @param chosen whether the call is on the path that the outline shows
   * @param lines the numbers of the lines that ran
   * @param variables the receiver, the arguments, the result and the local variables
   * @param unrecorded how many calls directly under this one were not recorded
   * @param omitted how many recorded calls directly under this one are not among the children
   */
  public record Frame(
      Call call,
      int rank,
      boolean chosen,
      MethodSource source,
      List<Integer> lines,
      int exitLine,
      List<Value> variables,
      List<Caught> caught,
      long unrecorded,
      int omitted,
      List<Frame> children) {
    public Frame {
      lines = List.copyOf(lines);
      variables = List.copyOf(variables);
      caught = List.copyOf(caught);
      children = List.copyOf(children);
    }
  }

  /**
   * The masked source of a method, which all of its frames share.
   *
   * @param location of the first line
   * @param lines by their numbers; empty if the source was not found
   */
  public record MethodSource(SourceLocation location, SortedMap<Integer, String> lines) {
    public MethodSource {
      lines = Collections.unmodifiableSortedMap(new TreeMap<>(lines));
    }
  }
}
