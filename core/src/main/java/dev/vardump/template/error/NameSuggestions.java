package dev.vardump.template.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class NameSuggestions {
  private static final int MAX_NAME_LENGTH = 200;

  private NameSuggestions() {}

  /**
   * Returns the nearest name that differs in at most a third of its letters, or else one that
   * contains, or is part of, the written name.
   */
  static @Nullable String nearest(String written, Collection<String> names) {
    // Any one-letter name is one edit from any other.
    int maxDistance = written.length() == 1 ? 0 : Math.max(1, written.length() / 3);
    String near = nearestWithin(written, names, maxDistance);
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
    String near = nearestWithin(written, paths, Math.max(1, Math.min(3, fileName.length() / 4)));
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
   * Returns a name that differs by one typo, or two in a long name. Short names, numbered names and
   * plurals are often that close on purpose, as {@code error} is to {@code errors}, so they do not
   * count.
   */
  public static @Nullable String verySimilar(String written, Collection<String> names) {
    List<String> others =
        names.stream()
            .filter(name -> name.equalsIgnoreCase(written) || !stem(name).equals(stem(written)))
            .toList();
    return written.length() < 4
        ? null
        : nearestWithin(written, others, written.length() < 10 ? 1 : 2);
  }

  private static String stem(String name) {
    return name.replaceFirst("(\\d+|s)$", "");
  }

  private static @Nullable String nearestWithin(
      String written, Collection<String> names, int maxDistance) {
    String nearest = null;
    int bestDistance = maxDistance + 1;
    for (String name : written.length() > MAX_NAME_LENGTH ? List.<String>of() : names) {
      String bare = name.replace("()", "");
      if (!name.equals(written) && Math.abs(bare.length() - written.length()) <= maxDistance) {
        int distance =
            editDistance(written.toLowerCase(Locale.ROOT), bare.toLowerCase(Locale.ROOT));
        nearest = distance < bestDistance ? name : nearest;
        bestDistance = Math.min(bestDistance, distance);
      }
    }
    return nearest;
  }

  /** Counts the letters added, dropped or changed. Swapping two adjacent letters counts once. */
  private static int editDistance(String a, String b) {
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
