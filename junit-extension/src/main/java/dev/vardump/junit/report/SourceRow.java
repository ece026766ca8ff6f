package dev.vardump.junit.report;

import java.util.List;

/**
 * A quoted line of source code.
 *
 * @param location such as {@code 31}, or {@code Pricing.java:12} where several files are quoted
 */
public record SourceRow(String location, String code) {
  /** Returns the rows in the form {@code 31 | code}, with their bars aligned. */
  public static List<String> format(List<SourceRow> rows) {
    int width = rows.stream().mapToInt(row -> row.location.length()).max().orElse(0);
    return rows.stream()
        .map(row -> " ".repeat(width - row.location.length()) + row.location + " | " + row.code)
        .toList();
  }
}
