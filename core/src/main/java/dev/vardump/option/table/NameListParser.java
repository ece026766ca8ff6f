package dev.vardump.option.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists of names as people type them. A name that is misread here leaves a secret in the open. */
public final class NameListParser {
  /** Straight quotes, and those that word processors put in their place. */
  private static final String QUOTES = "\"'`\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb";

  /** What stands in names of fields, headers and parameters, besides letters and digits. */
  private static final String IN_NAMES = "_-.*$@/:[]";

  private NameListParser() {}

  static List<String> read(Object value) {
    Collection<?> given = value instanceof Collection<?> all ? all : items(value.toString());
    List<String> names = new ArrayList<>();
    for (Object item : given) {
      String name = bare(String.valueOf(item));
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** A name that would be doubted is quoted, so the text reads back without a warning. */
  static String write(List<String> names) {
    List<String> items = new ArrayList<>();
    for (String name : names) {
      items.add(doubtAbout(name) == null ? name : '"' + name + '"');
    }
    return String.join(", ", items);
  }

  /**
   * Why this text may not name what its writer meant, or null. Since a map's key may be any text,
   * the list still counts as it stands, and a name in quotes of its own is never doubted.
   */
  public static @Nullable String doubt(String text) {
    for (String item : items(text)) {
      String name = bare(item);
      String cause = name.isEmpty() || isQuoted(trim(item)) ? null : doubtAbout(name);
      if (cause != null) {
        return SpellingSuggestions.quote(name)
            + " is read as one name. "
            + cause
            + " If it is one name, put it in quotes.";
      }
    }
    return null;
  }

  private static @Nullable String doubtAbout(String name) {
    if (name.contains(";") || name.contains("#") || name.contains("//")) {
      return "Names take commas between them, and a comment needs a line of its own.";
    } else if (isGarbled(name)) {
      return "It seems to be in another encoding. Save the file in UTF-8.";
    } else if (name.startsWith(".") || name.endsWith(".")) {
      return "A dot joins a type and its field, and only * stands for other text.";
    }
    for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
      int c = name.codePointAt(at);
      if (isBlank(c) || "|+&".indexOf(c) >= 0) {
        return "Put commas between names.";
      }
      boolean stray =
          (c == '[' && name.indexOf(']', at) < 0) || (c == ']' && name.lastIndexOf('[', at) < 0);
      if (stray || !(Character.isUnicodeIdentifierPart(c) || IN_NAMES.indexOf(c) >= 0)) {
        return "Its "
            + SpellingSuggestions.quote(Character.toString(c))
            + " stands only for itself.";
      }
    }
    return null;
  }

  /** Cyrillic or Greek that is read as Windows-1252 comes out as a row of accented letters. */
  private static boolean isGarbled(String name) {
    int row = 0;
    for (int at = 0; at < name.length() && row < 3; at++) {
      row = name.charAt(at) > 0xa0 && name.charAt(at) <= 0xff ? row + 1 : 0;
    }
    return row == 3;
  }

  private static List<String> items(String text) {
    String list = trim(text);
    list = isQuoted(list) && isBracketed(inside(list)) ? inside(list) : list;
    list = isBracketed(list) ? inside(list) : list;
    // The last two are the commas of Chinese and Japanese keyboards.
    return List.of(list.replace('\uff0c', ',').replace('\u3001', ',').split(",", -1));
  }

  private static String inside(String enclosed) {
    return trim(enclosed.substring(1, enclosed.length() - 1));
  }

  /** In {@code [user[iban], name]} they enclose the list, and in {@code [a], [b]} they do not. */
  private static boolean isBracketed(String text) {
    int kind = text.isEmpty() ? -1 : "[({".indexOf(text.charAt(0));
    int depth = 0;
    for (int at = 0; kind >= 0 && at < text.length(); at++) {
      depth += text.charAt(at) == text.charAt(0) ? 1 : 0;
      if (text.charAt(at) == "])}".charAt(kind) && --depth == 0) {
        return at == text.length() - 1;
      }
    }
    return false;
  }

  /** Whether a text stands between two quotes, of any kind, and holds no other. */
  public static boolean isQuoted(String text) {
    return text.length() > 1
        && isQuote(text.charAt(0))
        && isQuote(text.charAt(text.length() - 1))
        && text.indexOf(text.charAt(text.length() - 1), 1) == text.length() - 1;
  }

  private static boolean isQuote(char c) {
    return QUOTES.indexOf(c) >= 0;
  }

  /** A curly apostrophe inside a name is a part of it. */
  private static String bare(String item) {
    String name = item.replace("\"", "").replace("'", "");
    int start = 0;
    int end = name.length();
    while (start < end && (isBlank(name.charAt(start)) || isQuote(name.charAt(start)))) {
      start++;
    }
    while (end > start && (isBlank(name.charAt(end - 1)) || isQuote(name.charAt(end - 1)))) {
      end--;
    }
    return name.substring(start, end);
  }

  /** Also takes off what comes unseen with pasted text: no-break spaces and byte-order marks. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(int c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
