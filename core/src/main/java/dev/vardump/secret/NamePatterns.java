package dev.vardump.secret;

import dev.vardump.type.TypeName;
import java.util.List;

/**
 * Matches names against the patterns of an option, in which {@code *} stands for any text. Case is
 * ignored.
 */
public final class NamePatterns {
  private NamePatterns() {}

  /** Whether a pattern names the field or key, alone or as {@code Type.field}. */
  static boolean match(List<String> patterns, String name, TypeName holder, TypeName declarer) {
    for (String pattern : patterns) {
      int dot = pattern.lastIndexOf('.');
      if (glob(pattern, name)) {
        return true;
      }
      if (dot > 0 && glob(pattern.substring(dot + 1), name)) {
        String type = pattern.substring(0, dot);
        if (matchType(type, holder) || matchType(type, declarer)) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean matchType(String pattern, TypeName type) {
    return !type.isNone()
        && (glob(pattern, type.simple()) || glob(pattern.replace('$', '.'), type.qualified()));
  }

  private static boolean glob(String pattern, String text) {
    int p = 0;
    int star = -1;
    int resume = 0;
    for (int t = 0; t < text.length(); ) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        star = p++;
        resume = t;
      } else if (p < pattern.length() && pattern.regionMatches(true, p, text, t, 1)) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star + 1;
        t = ++resume;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }
}
