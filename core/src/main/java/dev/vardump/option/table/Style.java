package dev.vardump.option.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of output text that a theme can give different colours. */
public enum Style {
  PLAIN,
  TYPE,
  FIELD,
  STRING,
  NUMBER,
  KEYWORD,
  ESCAPE,
  REFERENCE,
  WARNING,
  COMMENT;

  public static final List<Style> COLORED = List.of(values()).subList(1, values().length);

  /** Returns the name used in {@code colors.<label>}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private final char initial = Character.toLowerCase(name().charAt(0));

  /** Returns the label's first letter, which is unique among the coloured styles. */
  public char initial() {
    return initial;
  }

  public static String labels() {
    return COLORED.stream().map(Style::label).collect(Collectors.joining(", "));
  }
}
