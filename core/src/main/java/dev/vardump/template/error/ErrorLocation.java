package dev.vardump.template.error;

import dev.vardump.option.table.TruncationMark;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Where a template failed.
 *
 * @param line from 1, or 0 if it is not known
 * @param source the template's lines, or none if they cannot be had
 * @param trail how it was reached, innermost first, as in "in the macro row" and "from page.ftl:7"
 */
public record ErrorLocation(String template, int line, List<String> source, List<String> trail) {
  public static final String NO_FILE = "a template with no file";

  private static final int MOST_STEPS = 12;
  private static final int MOST_CHARS = 4_000_000;

  /** Reads a template's lines, and closes the reader. */
  public static List<String> linesOf(Callable<Reader> source) {
    StringBuilder text = new StringBuilder();
    try (Reader in = source.call()) {
      char[] buffer = new char[8192];
      for (int read = 0; read >= 0 && text.length() < MOST_CHARS; read = in.read(buffer)) {
        text.append(buffer, 0, read);
      }
    } catch (Exception unreadable) {
      return List.of();
    }
    return text.toString().lines().toList();
  }

  /** This place in a template that another was about to insert. */
  ErrorLocation reachedFrom(ErrorLocation outer) {
    List<String> longer = new ArrayList<>(List.of("from " + at(outer.template, outer.line)));
    longer.addAll(outer.trail);
    return new ErrorLocation(template, line, source, longer);
  }

  /** The text of the line, or nothing if it cannot be had. */
  public String code() {
    return line < 1 || line > source.size() ? "" : source.get(line - 1);
  }

  public String heading() {
    List<String> parts = new ArrayList<>(trail);
    if (parts.size() > MOST_STEPS) {
      List<String> middle = parts.subList(MOST_STEPS / 2, parts.size() - MOST_STEPS / 2);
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
