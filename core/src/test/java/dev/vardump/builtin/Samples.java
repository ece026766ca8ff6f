package dev.vardump.builtin;

import dev.vardump.Dumper;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Dumps values a line each, so that a test can compare a whole family at once. */
final class Samples {
  static final String PAGE = "docs/types.md";
  static final String LIBRARIES = "docs/libraries.md";

  private Samples() {}

  static String text(Object value) {
    return Dumper.defaults().text(value);
  }

  static String each(Object... values) {
    return Arrays.stream(values).map(Samples::text).collect(Collectors.joining("\n"));
  }

  /** The value as a field or item sees it, where machinery is not expanded. */
  static String nested(Object value) {
    String list = Dumper.defaults().with("multiline", false).text(List.of(value));
    return list.substring("List(1) [ ".length(), list.length() - " ]".length());
  }
}
