package dev.vardump.secret;

import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Masks the columns with a secret name as their heading, in a text table that is drawn with bars.
 */
final class TextTables {
  private TextTables() {}

  static String mask(String text, Function<String, Secrecy> secrecyOf, Consumer<String> secrets) {
    if (!text.contains("\n|")) {
      return text;
    }
    StringJoiner masked = new StringJoiner("\n");
    Secrecy[] columns = {};
    for (String line : text.split("\n", -1)) {
      if (!line.startsWith("|") || line.chars().allMatch(c -> "|+-=: \r".indexOf(c) >= 0)) {
        columns = line.startsWith("+") || line.startsWith("|") ? columns : new Secrecy[0];
        masked.add(line);
      } else if (columns.length == 0) {
        columns = headings(line, secrecyOf);
        masked.add(line);
      } else {
        masked.add(row(line, columns, secrets));
      }
    }
    return masked.toString();
  }

  private static Secrecy[] headings(String line, Function<String, Secrecy> secrecyOf) {
    String[] cells = line.split("\\|", -1);
    Secrecy[] columns = new Secrecy[cells.length];
    for (int i = 0; i < cells.length; i++) {
      columns[i] = secrecyOf.apply(cells[i].strip());
    }
    return columns;
  }

  private static String row(String line, Secrecy[] columns, Consumer<String> secrets) {
    String[] cells = line.split("\\|", -1);
    // A bar inside a value shifts the cells after it, so a column may then be any of several.
    int shift = Math.max(0, cells.length - columns.length);
    for (int i = 1; i < cells.length; i++) {
      int length = cells[i].strip().length();
      boolean hidden = false;
      for (int column = Math.max(0, i - shift); column <= i && column < columns.length; column++) {
        hidden |= length > 0 && columns[column].masksText(length);
      }
      if (hidden) {
        secrets.accept(cells[i].strip());
        int padding = Math.max(0, cells[i].length() - Redactor.MASK.length());
        cells[i] = Redactor.MASK + " ".repeat(padding);
      }
    }
    return String.join("|", cells);
  }
}
