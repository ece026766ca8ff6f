package dev.vardump.junit.report.html;

import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.CallsSection.Caught;
import dev.vardump.junit.report.CallsSection.Frame;
import dev.vardump.junit.report.CallsSection.MethodSource;
import dev.vardump.junit.report.Value;
import dev.vardump.junit.report.console.ValuePrinter;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.page.Blocks;
import dev.vardump.page.Markup;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceExcerpt.Highlight;
import dev.vardump.render.text.TextRenderer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes the recorded calls as nested rows that fold. Calls are written in the order of their rank
 * until the page is full, and a method's source goes with the first of its calls to be written.
 */
final class CallTreeWriter {
  private static final int SIGNATURE_WIDTH = 110;
  private static final int RESULT_WIDTH = 60;
  private static final int VARIABLE_WIDTH = 200;

  /** An upper bound for the tags and notes around a row's content. */
  private static final int ROW_OVERHEAD_BYTES = 300;

  /** The parts of a call's row, apart from its children. */
  private record Written(Markup signature, Markup result, Markup details) {}

  private final Settings settings;
  private final ValuePrinter printer;
  private final Function<List<Value>, Markup> dump;
  private final IdentityHashMap<Frame, Written> written = new IdentityHashMap<>();
  private final IdentityHashMap<MethodSource, Integer> sourceIds = new IdentityHashMap<>();

  /** The function writes the values of one call as a foldable dump. */
  CallTreeWriter(Settings settings, Function<List<Value>, Markup> dump) {
    this.settings = settings;
    this.printer = new ValuePrinter(settings);
    this.dump = dump;
  }

  Markup write(List<Frame> roots, int maxBytes) {
    List<Frame> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    all.sort(Comparator.comparingInt(Frame::rank));
    int bytes = 0;
    for (Frame frame : all) {
      Written row =
          new Written(
              Markup.text(printer.line(frame.call(), SIGNATURE_WIDTH)),
              result(frame.call()),
              details(frame));
      bytes +=
          ROW_OVERHEAD_BYTES + sizeOf(row.signature) + sizeOf(row.result) + sizeOf(row.details);
      if (bytes > maxBytes) {
        break;
      }
      written.put(frame, row);
    }
    if (written.isEmpty()) {
      return Blocks.note(
          "The recorded calls are left out, because reading the test's objects took too long.");
    }
    return Blocks.section(
        "Calls",
        Blocks.note("Objects were read after the failure, and may have changed since these calls."),
        Blocks.rows(rows(roots)));
  }

  static int sizeOf(Markup markup) {
    return markup.html().getBytes(StandardCharsets.UTF_8).length;
  }

  private List<Markup> rows(List<Frame> frames) {
    List<Markup> rows = new ArrayList<>();
    for (Frame frame : frames) {
      Written row = written.get(frame);
      if (row != null) {
        List<Markup> children = rows(frame.children());
        int omitted = frame.omitted() + frame.children().size() - children.size();
        rows.add(
            Blocks.row(
                frame.chosen() ? Markup.element("strong", row.signature) : row.signature,
                row.result,
                frame.chosen(),
                row.details,
                Markup.join(children),
                Blocks.note(omitted == 0 ? "" : TruncationMark.of(omitted, "call")),
                Blocks.note(
                    frame.unrecorded() == 0
                        ? ""
                        : CallsSection.describeUnrecorded(frame.unrecorded()))));
      }
    }
    return rows;
  }

  private Markup result(Call call) {
    Value result = call.result();
    String value = result == null ? "" : printer.line(result, RESULT_WIDTH);
    String outcome = call.outcome() == Call.Outcome.THREW ? "threw " + value : value;
    return Markup.text(call.remark() == null ? outcome : outcome + " /* " + call.remark() + " */");
  }

  private Markup details(Frame frame) {
    List<String> lines = new ArrayList<>();
    if (!frame.chosen()) {
      frame
          .variables()
          .forEach(
              value ->
                  lines.add(
                      TextRenderer.visible(value.label())
                          + " = "
                          + printer.line(value, VARIABLE_WIDTH)));
    }
    for (Caught caught : frame.caught()) {
      lines.add(
          "caught at "
              + TextRenderer.visible(caught.location())
              + ": "
              + printer.line(caught.exception(), VARIABLE_WIDTH));
    }
    Markup details =
        Markup.join(
            List.of(
                source(frame),
                frame.chosen() ? dump.apply(frame.variables()) : Markup.EMPTY,
                Blocks.preformatted(String.join("\n", lines))));
    // The open path would be several screens long if every call on it showed its details.
    return frame.children().stream().anyMatch(Frame::chosen)
        ? Blocks.fold("Source and variables", false, details)
        : details;
  }

  /** A later call of a method links to its source. The page's script shows the lines in place. */
  private Markup source(Frame frame) {
    MethodSource source = frame.source();
    if (source.lines().isEmpty()) {
      return Markup.EMPTY;
    }
    Integer id = sourceIds.putIfAbsent(source, sourceIds.size());
    if (id != null) {
      String numbers =
          frame.lines().stream().map(String::valueOf).collect(Collectors.joining(", "));
      String text = numbers.isEmpty() ? "Source" : "Lines that ran: " + numbers;
      boolean threw = frame.call().outcome() == Call.Outcome.THREW && frame.exitLine() > 0;
      String exit = threw ? "; threw at " + frame.exitLine() : "";
      return Markup.element("p.note.ran", Markup.link("#method-" + id, text + exit));
    }
    List<SourceExcerpt.Line> lines = new ArrayList<>();
    source
        .lines()
        .forEach(
            (number, code) -> {
              Highlight highlight =
                  number == frame.exitLine() && frame.call().outcome() == Call.Outcome.THREW
                      ? Highlight.FAILED
                      : frame.lines().contains(number) ? Highlight.EXECUTED : Highlight.NONE;
              lines.add(SourceExcerpt.Line.ofCode(number, TextRenderer.visible(code), highlight));
            });
    String excerpt = SourceExcerpt.html(source.location().html(settings), lines).html();
    return new Markup("<div id=\"method-" + sourceIds.get(source) + "\">" + excerpt + "</div>");
  }
}
