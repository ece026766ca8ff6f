package dev.vardump.spring;

import dev.vardump.page.Blocks;
import dev.vardump.page.Markup;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceExcerpt.Highlight;
import dev.vardump.secret.Redactor;
import java.util.ArrayList;
import java.util.List;

/** The lines of source around one stack frame. */
final class FrameSource {
  private static final int LINES_BEFORE = 5;
  private static final int LINES_AFTER = 3;
  private static final int MAX_LINE_LENGTH = 300;

  private final List<String> file;
  private final boolean kotlin;
  private final int line;
  private final int first;
  private final int last;

  FrameSource(StackTraceElement frame, SourceLookup sources) {
    List<String> lines = sources.of(frame).lines();
    line = frame.getLineNumber();
    // Kotlin numbers the lines of inlined functions beyond the end of the file.
    file = line <= lines.size() ? lines : List.of();
    kotlin = String.valueOf(frame.getFileName()).endsWith(".kt");
    first = Math.max(1, line - LINES_BEFORE);
    last = Math.min(file.size(), line + LINES_AFTER);
  }

  /** Reads the whole file, since a message may quote a constant that is declared far above. */
  void collectSecrets(Redactor redactor) {
    redactor.collectFromSource(String.join("\n", file), kotlin);
  }

  Markup html(Markup caption, Redactor redactor) {
    if (file.isEmpty()) {
      return Markup.join(
          List.of(
              SourceExcerpt.html(caption, List.of()),
              Blocks.note("The source was not found, or has changed since it was compiled.")));
    }
    List<String> lines =
        List.of(redactor.maskSource(String.join("\n", file), kotlin).split("\n", -1))
            .subList(first - 1, last)
            .stream()
            .map(code -> code.replace("\t", "    ").stripTrailing())
            .toList();
    int indent =
        lines.stream()
            .filter(code -> !code.isEmpty())
            .mapToInt(code -> code.length() - code.stripLeading().length())
            .min()
            .orElse(0);
    List<SourceExcerpt.Line> excerpt = new ArrayList<>();
    for (String indented : lines) {
      int number = first + excerpt.size();
      String code = indented.substring(Math.min(indent, indented.length()));
      excerpt.add(
          SourceExcerpt.Line.ofCode(
              number,
              code.length() > MAX_LINE_LENGTH ? code.substring(0, MAX_LINE_LENGTH) + "..." : code,
              number == line ? Highlight.FAILED : Highlight.NONE));
    }
    return SourceExcerpt.html(caption, excerpt);
  }
}
