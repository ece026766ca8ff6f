package dev.vardump.secret;

import dev.vardump.secret.Spans.Span;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the secrets that are unmistakable in any string: the password and parameters of a URL or
 * connection string, and command-line options.
 */
final class TextSecrets {
  /** How far outside the shown range to look for the start or end of a secret that overlaps it. */
  private static final int SEARCH_MARGIN = 8192;

  private static final int SHORT_TEXT = 512;
  private static final int MAX_NAME_LENGTH = 64;

  /** A user name this long, with no password after it, is taken for an access token. */
  private static final int MIN_TOKEN_LENGTH = 24;

  private static final String ORACLE = "jdbc:oracle:";
  private static final String REJECTED = "': rejected value [";

  private final String text;
  private final Function<String, Secrecy> secrecyOf;

  private TextSecrets(String text, Function<String, Secrecy> secrecyOf) {
    this.text = text;
    this.secrecyOf = secrecyOf;
  }

  /** Finds the secrets that overlap {@code [from, to)}. The cost follows that range's length. */
  static Spans find(String text, int from, int to, Function<String, Secrecy> secrecyOf) {
    Spans found = new Spans();
    if (!mayHoldSecret(text)) {
      return found;
    }
    TextSecrets search = new TextSecrets(text, secrecyOf);
    for (int at = Math.max(0, from - SEARCH_MARGIN); at < to; at++) {
      char c = text.charAt(at);
      Span secret = c == '=' ? search.parameter(at, to) : c == ':' ? search.afterColon(at) : null;
      if (secret != null && secret.start() < secret.end()) {
        found.add(secret.start(), secret.end(), secret.secrecy());
        at = secret.end() - 1;
      }
    }
    return found;
  }

  static boolean mayHoldSecret(String text) {
    return !(lacks(text, '=') && lacks(text, '@') && lacks(text, '['));
  }

  /**
   * A quick test that rules out most times and URLs. A long text is not searched whole, so it is
   * never ruled out.
   */
  private static boolean lacks(String text, char sign) {
    return text.length() <= SHORT_TEXT && text.indexOf(sign) < 0;
  }

  /** Reads the parameter of a URL, connection string or command line that has this equals sign. */
  private @Nullable Span parameter(int equals, int to) {
    int start = nameStart(equals);
    char opener = start == 0 ? ' ' : text.charAt(start - 1);
    boolean option =
        text.startsWith("-", start)
            && (opener <= ' ' || PairSyntax.isQuote(opener) || opener == '[');
    boolean parameter =
        "?&;#".indexOf(opener) >= 0 || (":,(/".indexOf(opener) >= 0 && isInJdbcUrl(start));
    boolean code = text.startsWith("==", equals) || text.startsWith("&&", start - 2);
    if (start == equals || code || !(start == 0 || option || parameter)) {
      return null;
    }
    String name = text.substring(start, equals);
    boolean signature = name.equalsIgnoreCase("sig") || name.endsWith("ignature");
    Secrecy secrecy = signature ? Secrecy.ALL : secrecyOf.apply(name);
    if (secrecy == Secrecy.NONE) {
      return null;
    }
    int limit = (int) Math.min(text.length(), (long) to + SEARCH_MARGIN);
    int value = equals + 1;
    Span span;
    if (text.startsWith("{", value) && !option && opener != '?' && opener != '&') {
      span = new Span(value, bracesEnd(value, limit), secrecy);
    } else if (value < limit
        && PairSyntax.isQuote(text.charAt(value))
        && (option || opener == ';')) {
      int close = text.indexOf(text.charAt(value), value + 1);
      span = new Span(value + 1, close < 0 ? limit : close, secrecy);
    } else {
      span = new Span(value, valueEnd(value, limit, option ? '-' : opener), secrecy);
    }
    // At the very start, it must be a whole setting or be followed by more, and not be a sentence.
    boolean sentence = start == 0 && !option && text.startsWith(" ", span.end());
    return !sentence && secrecy.masks(text.substring(span.start(), span.end())) ? span : null;
  }

  private int valueEnd(int start, int limit, char opener) {
    String stops =
        switch (opener) {
          case '-' -> "";
          case ' ', '?', '&', '#' -> "&#";
          case ',', '(', '/' -> ",";
          default -> ";";
        };
    int end = until(start, limit, stops);
    int semicolon = until(start, end, ";");
    // A connection string may start with its password, as in Password=x;User Id=y.
    return opener == ' ' && new PairSyntax(text).startsPair(semicolon + 1, 2) ? semicolon : end;
  }

  /**
   * In a JDBC URL, DB2 also starts a property with a colon, and MySQL and Teradata with a comma,
   * bracket or slash.
   */
  private boolean isInJdbcUrl(int at) {
    for (int start = at - 1;
        start >= Math.max(0, at - SHORT_TEXT) && text.charAt(start) > ' ';
        start--) {
      if (text.startsWith("jdbc:", start)) {
        return true;
      }
    }
    return false;
  }

  /** SQL Server and ODBC quote a value in braces, and double a closing brace inside it. */
  private int bracesEnd(int open, int limit) {
    for (int at = open; at < limit; at++) {
      if (text.charAt(at) == '}' && !text.startsWith("}", ++at)) {
        return at;
      }
    }
    return limit;
  }

  private @Nullable Span afterColon(int colon) {
    return text.startsWith(REJECTED, colon - 1) ? rejectedValue(colon - 1) : password(colon);
  }

  /** Reads one of Spring's binding errors, which the messages of wrapping exceptions quote. */
  private @Nullable Span rejectedValue(int quote) {
    int start = quote + REJECTED.length();
    Secrecy secrecy = secrecyOf.apply(text.substring(nameStart(quote), quote));
    if (secrecy == Secrecy.NONE || text.startsWith("null]", start)) {
      return null;
    }
    int limit = (int) Math.min(text.length(), (long) start + SEARCH_MARGIN);
    int end = start;
    while (end < limit && !text.startsWith("]; codes [", end)) {
      end++;
    }
    return new Span(start, end, secrecy);
  }

  private @Nullable Span password(int colon) {
    if (lacks(text, '@')) {
      return null;
    }
    int start = colon + 3;
    char separator = ':';
    if (text.startsWith(ORACLE, colon + 1 - ORACLE.length())) {
      start = colon + 1;
      separator = '/';
    } else if (!text.startsWith("://", colon)) {
      return null;
    }
    // People paste passwords unencoded, so a slash or # ends the search only after a port number.
    int limit = (int) Math.min(text.length(), (long) start + SEARCH_MARGIN);
    int mark = until(start, limit, separator == ':' ? ":/?#[" : "/@");
    int user = until(start, mark, "@");
    if (separator == ':'
        && user < mark
        && user - start >= MIN_TOKEN_LENGTH
        && lastAtSign(mark, until(mark, limit, "/?#")) < 0) {
      return new Span(start, user, Secrecy.ALL);
    }
    if (mark == limit || text.charAt(mark) != separator) {
      return null;
    }
    int authorityEnd = until(mark + 1, limit, "/?#");
    int end = lastAtSign(mark, authorityEnd);
    if (end < 0 && !isPort(mark + 1)) {
      int sign = until(mark + 1, limit, "@:");
      end = text.startsWith("@", sign) ? sign : -1;
    }
    return end < 0 ? null : new Span(mark + 1, end, Secrecy.ALL);
  }

  private boolean isPort(int start) {
    int end = start;
    while (end < text.length() && end < start + 6 && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end > start && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
  }

  private int lastAtSign(int start, int end) {
    for (int at = end - 1; at > start; at--) {
      if (text.charAt(at) == '@') {
        return at;
      }
    }
    return -1;
  }

  private int until(int start, int limit, String stops) {
    int at = start;
    for (; at < limit; at++) {
      char c = text.charAt(at);
      if (c <= ' ' || c == '"' || stops.indexOf(c) >= 0) {
        break;
      }
    }
    return at;
  }

  private int nameStart(int end) {
    int start = end;
    while (start > 0 && end - start < MAX_NAME_LENGTH && isNamePart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || "_-.[]%".indexOf(c) >= 0;
  }
}
