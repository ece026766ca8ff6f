package dev.vardump.option.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The part a piece of output plays, which a theme gives a colour. */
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

  /** The name in {@code colors.<label>}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private final char initial = Character.toLowerCase(name().charAt(0));

  /** The first letter of its label, which no other colour's has. */
  public char initial() {
    return initial;
  }

  public static String labels() {
    return COLORED.stream().map(Style::label).collect(Collectors.joining(", "));
  }
}
