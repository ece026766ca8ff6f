package dev.vardump.option.table;

import dev.vardump.type.Ascii;
import java.util.Arrays;
import java.util.List;

/** Helps error messages quote the user's input and suggest the nearest valid name. */
public final class SpellingSuggestions {
  private static final int MAX_QUOTE_LENGTH = 80;

  private SpellingSuggestions() {}

  /** Returns the text in quotes, truncated and with control characters escaped. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), MAX_QUOTE_LENGTH); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        quoted.append(Ascii.escape(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(text.length() > MAX_QUOTE_LENGTH ? "...\"" : "\"").toString();
  }

  public static String nearest(String written, List<String> candidates) {
    String word = written.substring(0, Math.min(written.length(), MAX_QUOTE_LENGTH));
    String nearest = candidates.get(0);
    int minDistance = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int distance = distance(word, candidate);
      // "depth" means max_depth and "max_array" means array_max, however many edits that takes.
      if (word.length() > 3 && hasEveryWordOf(word, candidate)) {
        distance = Math.min(distance, 2);
      }
      if (distance < minDistance) {
        minDistance = distance;
        nearest = candidate;
      }
    }
    return nearest;
  }

  private static boolean hasEveryWordOf(String written, String candidate) {
    return List.of(candidate.split("[._]", -1)).containsAll(List.of(written.split("[._-]", -1)));
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
