package dev.vardump.junit.report.html;

import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.ComparedSides;
import dev.vardump.junit.report.ReportSection.Differences;
import dev.vardump.junit.report.ReportSection.Failure;
import dev.vardump.junit.report.ReportSection.MockCallList;
import dev.vardump.junit.report.ReportSection.OmittedFailures;
import dev.vardump.junit.report.ReportSection.StackTrace;
import dev.vardump.junit.report.ReportSection.TestSource;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.junit.report.SourceRow;
import dev.vardump.junit.report.Value;
import dev.vardump.junit.report.console.ValuePrinter;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceLocation;
import dev.vardump.page.StackTraceHtml;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a report as a page that stands alone, with every value as it was captured. */
public final class PageWriter {
  private static final int MAX_DIFFERENCES = 1000;
  private static final String TWO_VALUES = "The two values";

  /** Once its dumps are this long, the page stops repeating objects that it has shown. */
  private static final int MAX_CHARS_WITH_REPEATS = 300_000;

  /** Keeps the page under 2 MB, with its header, stylesheet and script. */
  private static final int MAX_BYTES = 1_800_000;

  private static final int MIN_BYTES_FOR_CALLS = 100_000;

  private final Settings settings;
  private final HtmlDocument document;
  private final ValuePrinter printer;
  private final Map<Node.Branch, String> shownIn = new HashMap<>();
  private final Map<String, Markup> frameLinks = new HashMap<>();
  private int dumpedChars;

  private PageWriter(Report report) {
    settings = report.settings();
    document = new HtmlDocument(report.heading());
    printer = new ValuePrinter(settings);
    report.sections().stream()
        .flatMap(
            each -> each instanceof StackTrace trace ? trace.exceptions().stream() : Stream.empty())
        .flatMap(thrown -> thrown.frames().stream())
        .forEach(this::addLink);
  }

  private void addLink(StackTraceHtml.Frame frame) {
    StackTraceElement element = frame.element();
    if (frame.file() != null && element.getFileName() != null) {
      SourceLocation location =
          new SourceLocation(element.getFileName(), element.getLineNumber(), frame.file());
      frameLinks.putIfAbsent(location.text(), location.html(settings));
    }
  }

  public static String write(Report report) {
    return new PageWriter(report).page(report);
  }

  private String page(Report report) {
    Failure main = (Failure) report.sections().get(0);
    document.header("Test failed", report.heading(), Blocks.message(visible(main.message())));
    report.notes().forEach(note -> document.add(Blocks.note(TextRenderer.visible(note))));
    List<Markup> parts = new ArrayList<>(List.of(bodyOf(main)));
    report.sections().stream().skip(1).forEach(section -> parts.add(section(section)));
    // The calls get the room that the other sections leave.
    int free = MAX_BYTES - parts.stream().mapToInt(CallTreeWriter::sizeOf).sum();
    for (int i = 1; i < parts.size(); i++) {
      if (report.sections().get(i) instanceof CallsSection calls) {
        CallTreeWriter writer =
            new CallTreeWriter(
                settings, values -> dump("Calls", values, settings.with(Option.OPEN_DEPTH, 1)));
        parts.set(i, writer.write(calls.tree(), Math.max(free, MIN_BYTES_FOR_CALLS)));
      }
    }
    parts.forEach(document::add);
    return document.renderForFile();
  }

  private Markup section(ReportSection section) {
    if (section instanceof Failure failure) {
      return Blocks.section(TextRenderer.visible(failure.heading()), bodyOf(failure));
    } else if (section instanceof OmittedFailures omitted) {
      return Blocks.note(TruncationMark.of(omitted.count(), "failure"));
    } else if (section instanceof Differences differences) {
      DiffRenderer renderer = new DiffRenderer(differences.comparison(), settings);
      return new Markup(renderer.html(MAX_DIFFERENCES, document.dumps()));
    } else if (section instanceof Values values) {
      return titled(
          values.title(),
          dump(values.title(), values.items().stream().map(Values.Item::value).toList()));
    } else if (section instanceof MockCallList calls) {
      return titled(calls.title(), Blocks.rows(calls.calls().stream().map(this::call).toList()));
    } else if (section instanceof ComparedSides sides) {
      return comparedSides(sides);
    } else if (section instanceof TestSource source) {
      return testSource(source);
    } else if (section instanceof StackTrace trace) {
      return stackTrace(trace);
    } else if (section instanceof CallsSection) {
      return Markup.EMPTY;
    }
    throw new IllegalArgumentException("No HTML for " + section.getClass().getName());
  }

  private Markup bodyOf(Failure failure) {
    List<Markup> parts = new ArrayList<>();
    parts.add(quoted(failure.source()));
    failure.details().forEach(section -> parts.add(section(section)));
    return Markup.join(parts);
  }

  /** Writes source rows, in which the file and line of a stack frame is a link to the editor. */
  private Markup quoted(List<SourceRow> rows) {
    List<Markup> parts = new ArrayList<>();
    List<String> lines = SourceRow.format(rows);
    for (int i = 0; i < rows.size(); i++) {
      String location = rows.get(i).location();
      String line = lines.get(i);
      int start = line.indexOf(location);
      parts.add(Markup.text((i == 0 ? "" : "\n") + line.substring(0, start)));
      parts.add(frameLinks.getOrDefault(location, Markup.text(visible(location))));
      parts.add(Markup.text(visible(line.substring(start + location.length()))));
    }
    return rows.isEmpty() ? Markup.EMPTY : Markup.element("pre", Markup.join(parts));
  }

  /** A title with no content is a statement, such as "No calls on store". */
  private static Markup titled(String title, Markup content) {
    String visible = TextRenderer.visible(title);
    return content.isEmpty() ? Blocks.paragraph(visible) : Blocks.section(visible, content);
  }

  private Markup call(Call call) {
    List<Value> values =
        Stream.concat(call.arguments().stream(), Stream.ofNullable(call.result())).toList();
    Value result = call.result();
    String aside =
        Stream.concat(
                Stream.ofNullable(
                    result == null ? null : printer.line(result, printer.width() / 2)),
                Stream.ofNullable(call.remark()))
            .collect(Collectors.joining(", "));
    return Blocks.row(
        Markup.text(printer.line(call, printer.width())),
        Markup.text(aside),
        false,
        dump(call.method(), values));
  }

  private Markup comparedSides(ComparedSides sides) {
    return Markup.join(
        List.of(
            Blocks.fold(
                TWO_VALUES, false, dump(TWO_VALUES, List.of(sides.expected(), sides.actual()))),
            Blocks.fold(
                "The actual value as Java, to paste as the expected one",
                false,
                Blocks.preformatted(sides.actualAsJava()))));
  }

  private Markup testSource(TestSource source) {
    List<SourceExcerpt.Line> lines = new ArrayList<>();
    for (TestSource.Line line : source.lines()) {
      lines.add(
          SourceExcerpt.Line.ofCode(
              line.number(),
              TextRenderer.visible(line.code()),
              line.marked() ? SourceExcerpt.Highlight.FAILED : SourceExcerpt.Highlight.NONE));
    }
    return Blocks.fold(
        "The test", true, SourceExcerpt.html(source.location().html(settings), lines));
  }

  private Markup stackTrace(StackTrace trace) {
    List<Markup> parts = new ArrayList<>();
    for (StackTrace.Thrown thrown : trace.exceptions()) {
      parts.add(StackTraceHtml.html(visible(thrown.heading()), thrown.frames(), settings));
      if (thrown.omittedFrames() > 0) {
        parts.add(Blocks.note(TruncationMark.of(thrown.omittedFrames(), "frame")));
      }
    }
    return Blocks.fold("Stack trace", false, Markup.join(parts));
  }

  private Markup dump(String title, List<Value> values) {
    return dump(title, values, settings);
  }

  /** Writes values of one tree as one dump, in which what they share is a link. */
  private Markup dump(String title, List<Value> values, Settings layout) {
    if (values.isEmpty()) {
      return Markup.EMPTY;
    }
    Subtree subtree =
        new Subtree(
            values.get(0).tree(), dumpedChars > MAX_CHARS_WITH_REPEATS ? shownIn : Map.of());
    String html = HtmlRenderer.render(subtree.copy(values), layout, document.dumps());
    subtree.copied().forEach(branch -> shownIn.putIfAbsent(branch, title));
    dumpedChars += html.length();
    return new Markup(html);
  }

  /** Escapes the control characters of a text, except for its line breaks. */
  private static String visible(String text) {
    return text.replace("\t", "    ")
        .lines()
        .map(TextRenderer::visible)
        .collect(Collectors.joining("\n"));
  }
}
