package dev.vardump.host.report;

import dev.vardump.caller.SourceFiles;
import dev.vardump.option.table.CutMark;
import dev.vardump.render.text.TextRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Quotes the lines of source on the way to a failure, where the source can be found. */
final class SourceListing {
  private static final int MOST_PLACES = 8;
  private static final int LONGEST_LINE = 200;

  private final Class<?> test;
  private final UnaryOperator<String> masking;
  private final Map<String, List<String>> files = new HashMap<>();

  SourceListing(Class<?> test, UnaryOperator<String> masking) {
    this.test = test;
    this.masking = masking;
  }

  /** A row for each line, such as {@code 31 | assertEquals(expected, actual);}. */
  List<String> rows(List<StackTraceElement> path) {
    List<StackTraceElement> places = path.stream().distinct().filter(this::isFound).toList();
    boolean oneFile = places.stream().map(StackTraceElement::getFileName).distinct().count() == 1;
    Map<String, String> lines = new LinkedHashMap<>();
    for (int i = 0; i < places.size(); i++) {
      if (i < MOST_PLACES / 2 || i >= places.size() - MOST_PLACES / 2) {
        StackTraceElement place = places.get(i);
        quote(place, oneFile ? "" : place.getFileName() + ":", lines);
      } else {
        lines.put("...", CutMark.of(places.size() - MOST_PLACES, "call"));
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
      String line = source.get(i);
      String code = line.substring(Math.min(indent, indentOf(line))).stripTrailing();
      lines.putIfAbsent(file + (i + 1), cut(masking.apply(code.replace("\t", "    "))));
    }
  }

  private boolean isFound(StackTraceElement place) {
    return place.getLineNumber() > 0 && place.getLineNumber() <= sourceOf(place).size();
  }

  private List<String> sourceOf(StackTraceElement place) {
    return files.computeIfAbsent(place.getClassName(), name -> read(place));
  }

  private List<String> read(StackTraceElement place) {
    try {
      Class<?> type = Class.forName(place.getClassName(), false, test.getClassLoader());
      return SourceFiles.lines(type, place.getFileName());
    } catch (ClassNotFoundException | LinkageError generated) {
      return List.of();
    }
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String cut(String code) {
    return code.length() <= LONGEST_LINE ? code : code.substring(0, LONGEST_LINE) + "...";
  }
}
