package dev.vardump.template.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class NameSuggestions {
  private static final int LONGEST = 200;

  private NameSuggestions() {}

  /** The nearest name within a third of the letters, or else one that holds the written one. */
  static @Nullable String nearest(String written, Collection<String> names) {
    String near = within(written, names, Math.max(1, written.length() / 3));
    String lower = written.toLowerCase(Locale.ROOT);
    return near != null || written.length() < 3
        ? near
        : names.stream()
            .filter(
                name ->
                    name.toLowerCase(Locale.ROOT).contains(lower)
                        || (name.length() > 3 && lower.contains(name.toLowerCase(Locale.ROOT))))
            .filter(name -> !name.equals(written))
            .min(Comparator.comparingInt(name -> Math.abs(name.length() - written.length())))
            .orElse(null);
  }

  /**
   * Returns the nearest template name or message key. These share long prefixes and suffixes, so
   * only a few edits are allowed. Otherwise it returns the one name that has the same last part.
   */
  static @Nullable String nearestPath(String written, Collection<String> paths) {
    String fileName = fileNameOf(written);
    String near = within(written, paths, Math.max(1, Math.min(3, fileName.length() / 4)));
    List<String> elsewhere =
        paths.stream()
            .filter(path -> !path.equals(written) && fileNameOf(path).equals(fileName))
            .toList();
    return near != null ? near : elsewhere.size() == 1 ? elsewhere.get(0) : null;
  }

  private static String fileNameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1)
        .replaceFirst("\\.(ftl[hx]?|html|txt|xml)$", "");
  }

  /**
   * A name that is one slip away. Short names, numbered ones and plurals are that close by design,
   * as {@code error} is to {@code errors}, so they do not count.
   */
  public static @Nullable String verySimilar(String written, Collection<String> names) {
    List<String> others =
        names.stream()
            .filter(name -> name.equalsIgnoreCase(written) || !stem(name).equals(stem(written)))
            .toList();
    return written.length() < 4 ? null : within(written, others, written.length() < 10 ? 1 : 2);
  }

  private static String stem(String name) {
    return name.replaceFirst("(\\d+|s)$", "");
  }

  private static @Nullable String within(String written, Collection<String> names, int most) {
    String nearest = null;
    int least = most + 1;
    for (String name : written.length() > LONGEST ? List.<String>of() : names) {
      String bare = name.replace("()", "");
      if (!name.equals(written) && Math.abs(bare.length() - written.length()) <= most) {
        int slips = slips(written.toLowerCase(Locale.ROOT), bare.toLowerCase(Locale.ROOT));
        nearest = slips < least ? name : nearest;
        least = Math.min(least, slips);
      }
    }
    return nearest;
  }

  /** Letters added, dropped or changed, two swapped ones counting once. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
