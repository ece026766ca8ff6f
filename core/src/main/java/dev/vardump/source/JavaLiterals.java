package dev.vardump.source;

import dev.vardump.render.Literals;
import dev.vardump.type.Ascii;
import org.jspecify.annotations.Nullable;

/** Writes Java literals in ASCII, so that they mean the same in a file of any encoding. */
public final class JavaLiterals {
  private JavaLiterals() {}

  public static String string(String text) {
    return quoted(text, '"');
  }

  static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return string(text);
    }
    return value instanceof Character c ? quoted(c.toString(), '\'') : Literals.of(value);
  }

  private static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // javac translates Unicode escapes before it reads literals, so these characters need their
      // own escapes.
      int known = "\\\n\r\t\b\f".indexOf(c);
      if (known >= 0 || c == quote) {
        literal.append('\\').append(c == quote ? quote : "\\nrtbf".charAt(known));
      } else if (c < ' ' || c > '~') {
        literal.append(Ascii.escape(c));
      } else {
        literal.append(c);
      }
    }
    return literal.append(quote).toString();
  }

  /** Returns a comment, without any character that could end it or be read as code. */
  static String comment(String text) {
    return "/* " + text.replaceAll("[^\\w .,:$<>\\[\\]-]", "?") + " */";
  }
}
