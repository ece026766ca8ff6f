package dev.vardump.junit.report;

import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.text.TextRenderer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Quotes the lines of source on the way to a failure, where the source can be found. */
final class SourceListing {
  private static final int MOST_PLACES = 4;
  private static final int LINES_AT_START = 2;
  private static final int LONGEST_LINE = 200;

  /** A line of the test method, which is marked if the failure passed through it. */
  record Line(int number, String code, boolean marked) {}

  private final SourceCache sources;
  private final UnaryOperator<String> masking;

  SourceListing(SourceCache sources, UnaryOperator<String> masking) {
    this.sources = sources;
    this.masking = masking;
  }

  /** The method that the first place is in, with those of the places that are in it marked. */
  List<Line> method(List<StackTraceElement> places) {
    if (places.isEmpty() || !isFound(places.get(0))) {
      return List.of();
    }
    StackTraceElement place = places.get(0);
    List<String> source = sourceOf(place);
    StatementLines method =
        StatementLines.methodAround(place.getLineNumber() - 1, place.getMethodName(), source);
    List<Line> lines = new ArrayList<>();
    for (int i = method.first(); i <= method.last(); i++) {
      int number = i + 1;
      boolean marked =
          places.stream()
              .anyMatch(
                  each ->
                      each.getLineNumber() == number
                          && Objects.equals(each.getFileName(), place.getFileName()));
      String code = codeOf(source.get(i), indentOf(source.get(method.first())));
      lines.add(new Line(number, TextRenderer.visible(code), marked));
    }
    return lines;
  }

  /** A row for each line, such as {@code 31 | assertEquals(expected, actual);}. */
  List<String> rows(List<StackTraceElement> path) {
    List<StackTraceElement> places = path.stream().distinct().filter(this::isFound).toList();
    boolean oneFile = places.stream().map(StackTraceElement::getFileName).distinct().count() == 1;
    Map<String, String> lines = new LinkedHashMap<>();
    for (int i = 0; i < places.size(); i++) {
      if (places.size() <= MOST_PLACES + 1
          || i < MOST_PLACES / 2
          || i >= places.size() - MOST_PLACES / 2) {
        StackTraceElement place = places.get(i);
        quote(place, oneFile ? "" : place.getFileName() + ":", lines);
      } else {
        lines.put("...", TruncationMark.of(places.size() - MOST_PLACES, "call"));
      }
    }
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0);
    List<String> rows = new ArrayList<>();
    lines.forEach(
        (margin, code) ->
            rows.add(
                TextRenderer.visible(" ".repeat(width - margin.length()) + margin + " | " + code)));
    return rows;
  }

  private void quote(StackTraceElement place, String file, Map<String, String> lines) {
    List<String> source = sourceOf(place);
    StatementLines statement = StatementLines.around(place.getLineNumber() - 1, source);
    int indent = indentOf(source.get(statement.first()));
    for (int i = statement.first(); i <= statement.last(); i++) {
      // Of a long chain, its start and its failing link matter.
      boolean far = place.getLineNumber() - statement.first() > LINES_AT_START + 2;
      boolean between = i >= statement.first() + LINES_AT_START && i + 1 < place.getLineNumber();
      if (!far || !between) {
        String gap = far && i == statement.first() + LINES_AT_START - 1 ? " ..." : "";
        lines.putIfAbsent(file + (i + 1), codeOf(source.get(i), indent) + gap);
      }
    }
  }

  private String codeOf(String line, int indent) {
    String code = line.substring(Math.min(indent, indentOf(line))).stripTrailing();
    return cut(masking.apply(code.replace("\t", "    ")));
  }

  private boolean isFound(StackTraceElement place) {
    return place.getLineNumber() > 0 && place.getLineNumber() <= sourceOf(place).size();
  }

  private List<String> sourceOf(StackTraceElement place) {
    return sources.linesOf(place);
  }

  static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String cut(String code) {
    return code.length() <= LONGEST_LINE ? code : code.substring(0, LONGEST_LINE) + "...";
  }
}
