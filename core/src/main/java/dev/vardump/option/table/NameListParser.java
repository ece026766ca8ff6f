package dev.vardump.option.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses lists of names leniently, since a misread name in {@code redact_keys} would leave a secret
 * unmasked.
 */
public final class NameListParser {
  /** Straight quotes, and the curly ones that word processors replace them with. */
  private static final String QUOTES = "\"'`\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb";

  /** The punctuation that is usual in the names of fields, headers and parameters. */
  private static final String NAME_PUNCTUATION = "_-.*$@/:[]";

  private NameListParser() {}

  static List<String> read(Object value) {
    Collection<?> given = value instanceof Collection<?> all ? all : items(value.toString());
    List<String> names = new ArrayList<>();
    for (Object item : given) {
      String name = unquoted(String.valueOf(item));
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** Quotes each suspicious name, so that the text can be parsed again without a warning. */
  static String write(List<String> names) {
    List<String> items = new ArrayList<>();
    for (String name : names) {
      items.add(suspicionAbout(name) == null ? name : '"' + name + '"');
    }
    return String.join(", ", items);
  }

  /**
   * Returns a warning if the list probably does not mean what its author intended, or else null.
   * The list is used as written anyway, since a map key can be any text. A quoted name never causes
   * a warning.
   */
  public static @Nullable String warningAbout(String text) {
    for (String item : items(text)) {
      String name = unquoted(item);
      String cause = name.isEmpty() || isQuoted(trim(item)) ? null : suspicionAbout(name);
      if (cause != null) {
        return SpellingSuggestions.quote(name)
            + " is read as one name. "
            + cause
            + " If it is one name, put it in quotes.";
      }
    }
    return null;
  }

  private static @Nullable String suspicionAbout(String name) {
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
      boolean unmatchedBracket =
          (c == '[' && name.indexOf(']', at) < 0) || (c == ']' && name.lastIndexOf('[', at) < 0);
      if (unmatchedBracket
          || !(Character.isUnicodeIdentifierPart(c) || NAME_PUNCTUATION.indexOf(c) >= 0)) {
        return "Its "
            + SpellingSuggestions.quote(Character.toString(c))
            + " stands only for itself.";
      }
    }
    return null;
  }

  /** Cyrillic or Greek text that is decoded as Windows-1252 becomes a run of accented letters. */
  private static boolean isGarbled(String name) {
    int run = 0;
    for (int at = 0; at < name.length() && run < 3; at++) {
      run = name.charAt(at) > 0xa0 && name.charAt(at) <= 0xff ? run + 1 : 0;
    }
    return run == 3;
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

  /**
   * Whether brackets enclose the whole list, as in {@code [user[iban], name]} but not in {@code
   * [a], [b]}.
   */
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

  /** Whether the text is enclosed in quotes of any kind, with no closing quote inside. */
  public static boolean isQuoted(String text) {
    return text.length() > 1
        && isQuote(text.charAt(0))
        && isQuote(text.charAt(text.length() - 1))
        && text.indexOf(text.charAt(text.length() - 1), 1) == text.length() - 1;
  }

  private static boolean isQuote(char c) {
    return QUOTES.indexOf(c) >= 0;
  }

  /** Removes quotes and blanks. A curly apostrophe inside a name is kept. */
  private static String unquoted(String item) {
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

  /**
   * Trims white space and the invisible characters of pasted text: no-break spaces and byte-order
   * marks.
   */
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
