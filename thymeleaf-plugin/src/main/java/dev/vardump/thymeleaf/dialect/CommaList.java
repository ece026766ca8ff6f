package dev.vardump.thymeleaf.dialect;

import java.util.ArrayList;
import java.util.List;

/** Splits a list at the commas that are outside quotes and brackets. */
final class CommaList {
  private CommaList() {}

  /** The items without the space around them. An empty one, as after a last comma, is left out. */
  static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int at = 0; at < list.length(); at++) {
      char c = list.charAt(at);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"' || (c == '|' && depth == 0)) {
        quote = c;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        items.add(list.substring(start, at).strip());
        start = at + 1;
      }
    }
    items.add(list.substring(start).strip());
    items.removeIf(String::isEmpty);
    return items;
  }
}
