package dev.vardump.junit.report.console;

import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.Differences;
import dev.vardump.junit.report.ReportSection.Failure;
import dev.vardump.junit.report.ReportSection.MockCallList;
import dev.vardump.junit.report.ReportSection.OmittedFailures;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.junit.report.SourceRow;
import dev.vardump.junit.report.Value;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.text.TextRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a report for the console: what went wrong first, and then what there is room for. */
public final class ConsoleWriter {
  private static final String INDENT = "  ";
  private static final int MAX_ALIGNED_LABEL = 56;

  /** A part of the output: lines that are always shown, or a group that the fitter sizes. */
  private record Block(List<String> lines, List<Entry> entries, Fitter.@Nullable Group group) {
    static final Block BLANK = of(List.of(""));

    static Block of(List<String> lines) {
      return new Block(lines, List.of(), null);
    }

    static Block of(String title, List<Entry> entries, boolean lastMattersMost) {
      String visible = TextRenderer.visible(title);
      return entries.isEmpty()
          ? of(List.of(visible))
          : new Block(List.of(), entries, new Fitter.Group(visible, entries, lastMattersMost));
    }

    /** Returns the lines that the block takes if each entry gets one. */
    int minHeight() {
      return group == null ? lines.size() : 1 + entries.size();
    }
  }

  /** A value or a call, which may refer to the values that are shown above it. */
  private final class Entry implements Fitter.Entry {
    final Priority priority;
    final @Nullable Value value;
    final BiFunction<ValuePrinter, Integer, List<String>> layout;
    boolean shown;

    Entry(
        Priority priority,
        @Nullable Value value,
        BiFunction<ValuePrinter, Integer, List<String>> layout) {
      this.priority = priority;
      this.value = value;
      this.layout = layout;
    }

    @Override
    public Priority priority() {
      return priority;
    }

    @Override
    public List<String> print(int maxLines) {
      List<Value> above =
          readingOrder.subList(0, readingOrder.indexOf(this)).stream()
              .filter(entry -> entry.shown)
              .flatMap(entry -> Stream.ofNullable(entry.value))
              // A reference to a label that two values have would not say which is meant.
              .filter(each -> labelCounts.getOrDefault(each.label(), 0) == 1)
              .toList();
      List<String> lines = layout.apply(printer.referringTo(above), maxLines);
      return lines.stream().map(line -> INDENT + line).toList();
    }

    @Override
    public void markShown() {
      shown = true;
    }
  }

  private final Report report;
  private final int room;
  private final ValuePrinter printer;
  private final int width;
  private final List<Failure> failures;
  private final List<Entry> readingOrder = new ArrayList<>();
  private final Map<String, Integer> labelCounts = new HashMap<>();

  private ConsoleWriter(Report report, int room) {
    this.report = report;
    this.room = room;
    printer = new ValuePrinter(report.settings());
    width = printer.width() - INDENT.length();
    failures = sectionsOf(Failure.class, report.sections()).toList();
  }

  /** Returns at most this many lines. A blank line sets the notes, or the end, apart. */
  public static List<String> write(Report report, int maxLines) {
    List<String> notes =
        report.notes().stream().limit(maxLines / 4).map(TextRenderer::visible).toList();
    List<String> lines = new ConsoleWriter(report, maxLines - notes.size()).body();
    return Stream.concat(lines.stream(), notes.stream()).toList();
  }

  private List<String> body() {
    List<Block> variables = new ArrayList<>();
    for (ReportSection section : report.sections()) {
      variables.addAll(section instanceof Failure ? List.of() : blocksOf(section));
    }
    int fixed = variables.stream().mapToInt(block -> block.lines.size()).sum();
    int reserved = fixed + Math.min(room / 5, minHeightOf(variables) - fixed);
    List<Block> blocks = failureBlocks(room - reserved - 3);
    blocks.addAll(variables);
    blocks.forEach(block -> readingOrder.addAll(block.entries));
    readingOrder.stream()
        .flatMap(entry -> Stream.ofNullable(entry.value))
        .forEach(value -> labelCounts.merge(value.label(), 1, Integer::sum));

    // The last two lines are for the count of dropped values, and a blank line.
    int free = room - blocks.stream().mapToInt(block -> block.lines.size()).sum() - 2;
    Fitter fitter =
        new Fitter(blocks.stream().flatMap(each -> Stream.ofNullable(each.group)).toList(), free);
    List<String> lines = new ArrayList<>();
    for (Block block : blocks) {
      append(lines, block.group == null ? block.lines : fitter.linesOf(block.group));
    }
    if (fitter.dropped() > 0) {
      lines.add(TruncationMark.of(fitter.dropped(), "value"));
    }
    append(lines, List.of(""));
    return lines.subList(0, Math.min(lines.size(), Math.max(1, room)));
  }

  /**
   * Lays out the test's failure, the first that it groups, and as many more as there is room for.
   */
  private List<Block> failureBlocks(int maxHeight) {
    List<Block> blocks = new ArrayList<>();
    int shown = 0;
    for (; shown < failures.size(); shown++) {
      List<Block> own = blocksOf(failures.get(shown));
      if (shown > 1 && minHeightOf(blocks) + minHeightOf(own) > maxHeight) {
        break;
      }
      blocks.addAll(own);
    }
    int omitted =
        failures.size()
            - shown
            + sectionsOf(OmittedFailures.class, report.sections())
                .mapToInt(OmittedFailures::count)
                .sum();
    if (omitted > 0) {
      blocks.add(Block.of(List.of(TruncationMark.of(omitted, "failure"), "")));
    }
    return blocks;
  }

  /** Returns nothing for a section that only the page shows. */
  private List<Block> blocksOf(ReportSection section) {
    if (section instanceof Failure failure) {
      return failure(failure);
    } else if (section instanceof Differences differences) {
      return List.of(differences(differences));
    } else if (section instanceof Values values) {
      return List.of(values(values));
    } else if (section instanceof MockCallList calls) {
      return List.of(mockCalls(calls));
    } else if (section instanceof CallsSection calls && !calls.outline().isEmpty()) {
      return List.of(Block.BLANK, Block.of(CallsWriter.write(calls, printer)), Block.BLANK);
    }
    return List.of();
  }

  private List<Block> failure(Failure failure) {
    List<String> head = new ArrayList<>(List.of(failure.heading()));
    SourceRow.format(failure.source()).forEach(row -> head.add(INDENT + row));
    List<Block> details =
        failure.details().stream().flatMap(section -> blocksOf(section).stream()).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.of(head.stream().map(TextRenderer::visible).toList()));
    if (!details.isEmpty()) {
      blocks.add(Block.BLANK);
      blocks.addAll(details);
    }
    blocks.add(Block.BLANK);
    return blocks;
  }

  private Block differences(Differences differences) {
    DiffRenderer renderer = new DiffRenderer(differences.comparison(), report.settings());
    int maxRows = Math.max(3, room / 3 / Math.max(1, failures.size() - 1));
    int rows = maxRows;
    // A long difference takes three lines. The title and the count of the rest take two more.
    while (rows > 1 && renderer.text(rows).lines().count() > maxRows + 2) {
      rows--;
    }
    return Block.of(renderer.text(rows).lines().toList());
  }

  private Block values(Values section) {
    boolean expressions = section.style() == Values.Style.EXPRESSIONS;
    int column =
        section.items().stream()
            .mapToInt(item -> DisplayWidth.of(TextRenderer.visible(item.value().label())))
            .filter(cells -> cells <= MAX_ALIGNED_LABEL)
            .max()
            .orElse(0);
    List<Entry> entries = new ArrayList<>();
    for (Values.Item item : section.items()) {
      Value value = item.value();
      entries.add(
          new Entry(
              item.priority(),
              value,
              expressions
                  ? (with, lines) -> with.expression(value, column, width, lines)
                  : (with, lines) -> with.variable(value, width, lines)));
    }
    return Block.of(section.title(), entries, expressions);
  }

  private Block mockCalls(MockCallList section) {
    List<Entry> entries = new ArrayList<>();
    for (Call call : section.calls()) {
      entries.add(
          new Entry(section.priority(), null, (with, lines) -> with.call(call, width, lines)));
    }
    return Block.of(section.title(), entries, false);
  }

  /** Adds lines, but never a second blank line in a row. */
  private static void append(List<String> lines, List<String> more) {
    for (String line : more) {
      if (!line.isEmpty() || lines.isEmpty() || !lines.get(lines.size() - 1).isEmpty()) {
        lines.add(line);
      }
    }
  }

  private static int minHeightOf(List<Block> blocks) {
    return blocks.stream().mapToInt(Block::minHeight).sum();
  }

  private static <T> Stream<T> sectionsOf(Class<T> type, List<ReportSection> sections) {
    return sections.stream().filter(type::isInstance).map(type::cast);
  }
}
