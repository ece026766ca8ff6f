package dev.vardump.template;

import java.util.ArrayList;
import java.util.List;

/** Splits a list at the commas that are outside quotes and brackets. */
public final class CommaList {
  private CommaList() {}

  /** Returns the stripped items. An empty item, as after a trailing comma, is left out. */
  public static List<String> split(String list) {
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
