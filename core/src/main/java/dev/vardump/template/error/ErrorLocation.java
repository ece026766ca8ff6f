package dev.vardump.template.error;

import dev.vardump.option.table.TruncationMark;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * The place where a template failed.
 *
 * @param line counted from 1, or 0 if it is not known
 * @param source the template's lines, or none if they cannot be read
 * @param trail the calls that led there, innermost first, as in "in the macro row" and "from
 *     page.ftl:7"
 */
public record ErrorLocation(String template, int line, List<String> source, List<String> trail) {
  public static final String NO_FILE = "a template with no file";

  private static final int MAX_TRAIL_LENGTH = 12;
  private static final int MAX_SOURCE_LENGTH = 4_000_000;

  /** Reads a template's lines, and closes the reader. */
  public static List<String> linesOf(Callable<Reader> source) {
    StringBuilder text = new StringBuilder();
    try (Reader in = source.call()) {
      char[] buffer = new char[8192];
      for (int read = 0; read >= 0 && text.length() < MAX_SOURCE_LENGTH; read = in.read(buffer)) {
        text.append(buffer, 0, read);
      }
    } catch (Exception unreadable) {
      return List.of();
    }
    return text.toString().lines().toList();
  }

  /**
   * Returns this location, with the location that was about to insert its template added to the
   * trail.
   */
  ErrorLocation reachedFrom(ErrorLocation outer) {
    List<String> longer = new ArrayList<>(List.of("from " + at(outer.template, outer.line)));
    longer.addAll(outer.trail);
    return new ErrorLocation(template, line, source, longer);
  }

  /** Returns the text of the line, or an empty string if it is not known. */
  public String code() {
    return line < 1 || line > source.size() ? "" : source.get(line - 1);
  }

  public String heading() {
    List<String> parts = new ArrayList<>(trail);
    if (parts.size() > MAX_TRAIL_LENGTH) {
      List<String> middle =
          parts.subList(MAX_TRAIL_LENGTH / 2, parts.size() - MAX_TRAIL_LENGTH / 2);
      String mark = TruncationMark.of(middle.size(), "step");
      middle.clear();
      middle.add(mark);
    }
    parts.add(0, at(template, line));
    return String.join(", ", parts);
  }

  public static String at(String template, int line) {
    return line <= 0 ? template : template + (template.equals(NO_FILE) ? ", line " : ":") + line;
  }
}
