package dev.vardump.secret;

import dev.vardump.secret.Spans.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in one pass, the values that follow secret names in the output of a {@code toString}. Such
 * text has no grammar, so where it is ambiguous, the reading that masks more is chosen.
 */
final class TextPairs {
  /** The usual names of the two halves of {@code name=password, value=x}. */
  private static final Set<String> NAME_KEYS =
      Set.of("name", "key", "field", "header", "property", "propertypath", "left", "first", "_1");

  private static final Set<String> VALUE_KEYS =
      Set.of("value", "values", "val", "rejectedvalue", "invalidvalue", "right", "second", "_2");

  /** Values that only say whether there is a secret. */
  private static final Set<String> HARMLESS =
      Set.of("", "null", "<null>", "true", "false", "None", "Optional.empty", "[]", "{}");

  private static final int MAX_HARMLESS_LENGTH = 20;

  /** What follows the field's name in Spring's binding errors. */
  private static final String REJECTED = "rejected value ";

  private static final int MIN_BEARER_TOKEN_LENGTH = 16;

  /**
   * A value that precedes its name is read twice. This bound keeps nested pairs from multiplying
   * that.
   */
  private static final int MAX_LOOK_BACK_DEPTH = 16;

  /** The state of the scan between two brackets. */
  private static final class Group {
    final char closer;
    Secrecy named = Secrecy.NONE;
    boolean hasName;
    boolean nameIsUsed;
    boolean valueIsFirst;
    PairValues.@Nullable Start lastValue;

    Group(char closer) {
      this.closer = closer;
    }
  }

  private final String text;
  private final Function<String, Secrecy> secrecyOf;
  private final boolean holdsWebKey;
  private final PairSyntax syntax;
  private final PairValues values;
  private final Deque<Group> outer = new ArrayDeque<>();
  private final Deque<Span> secrets = new ArrayDeque<>();
  private Group group = new Group(PairValues.NO_CLOSER);

  /** Up to this index, the text is known to hold no word as long as a key. */
  private int shownUntil;

  private TextPairs(String text, Function<String, Secrecy> secrecyOf) {
    this.text = text;
    this.secrecyOf = secrecyOf;
    holdsWebKey = text.contains("kty\"") || text.contains("kty\\") || text.contains("kty=");
    syntax = new PairSyntax(text);
    values = new PairValues(text, syntax);
  }

  static Spans find(String text, Function<String, Secrecy> secrecyOf) {
    TextPairs scan = new TextPairs(text, secrecyOf);
    for (int at = 0; at < text.length(); ) {
      at = scan.step(at);
    }
    Spans found = new Spans();
    found.list().addAll(scan.secrets);
    return found;
  }

  private int step(int at) {
    int end = syntax.nameEnd(at);
    if (end > at) {
      return end - at > PairSyntax.MAX_NAME_LENGTH ? end : afterName(at, end);
    }
    char c = text.charAt(at);
    if (PairSyntax.opens(c)) {
      open(c);
    } else if (c == group.closer && !outer.isEmpty()) {
      group = outer.pop();
    }
    return at + 1;
  }

  private void open(char bracket) {
    outer.push(group);
    group = new Group(PairSyntax.closerOf(bracket));
  }

  /** Reads what follows a name, and returns the index to continue from. */
  private int afterName(int start, int end) {
    int value = syntax.valueAfter(end);
    if (value >= 0) {
      return isPartOfUrl(start, end) ? end : pair(start, end, value);
    }
    int next = syntax.afterQuote(end);
    char before = syntax.before(start);
    if (syntax.at(next) == ',' && !outer.isEmpty() && "([{,".indexOf(before) >= 0) {
      boolean tuple = before == '(';
      PairValues.Form form = tuple ? PairValues.Form.LAST : PairValues.Form.ITEM;
      return maskValue(
          secrecy(start, end), startAt(start, syntax.afterSpaces(next + 1), form), end);
    } else if (PairSyntax.opens(syntax.at(end)) || text.startsWith(" {", end)) {
      return wrapper(start, end);
    } else if (syntax.at(start - 1) == '<' && (syntax.at(end) == '>' || syntax.at(end) == ' ')) {
      return element(start, end);
    }
    return syntax.at(end) == ' ' ? word(start, end) : end;
  }

  /** The parts of a URL are left to {@link TextSecrets}, which knows where they end. */
  private boolean isPartOfUrl(int start, int end) {
    char before = syntax.at(start - 1);
    return syntax.at(end) == '='
        ? "?&#".indexOf(before) >= 0
        : syntax.at(end) == ':' && (before == '/' || (before == ':' && syntax.at(end + 1) != ' '));
  }

  private int pair(int start, int end, int value) {
    Secrecy secrecy = secrecy(start, end);
    if (secrecy == Secrecy.TEXT && isFileAndLine(start, end)) {
      return end;
    }
    String key = text.substring(start, end).toLowerCase(Locale.ROOT);
    if (NAME_KEYS.contains(key)) {
      readPairName(value, start);
    } else if (VALUE_KEYS.contains(key)) {
      secrecy = secrecy.or(group.named);
      group.nameIsUsed = true;
      group.valueIsFirst |= !group.hasName;
      group.lastValue = startAt(start, value, PairValues.Form.PAIR);
    }
    if (secrecy == Secrecy.NONE) {
      return end;
    }
    int from = text.startsWith(REJECTED, value) ? value + REJECTED.length() : value;
    PairValues.Form form =
        from > value
            ? PairValues.Form.REJECTED
            : key.endsWith("authorization") || key.endsWith("cookie")
                ? PairValues.Form.HEADER
                : PairValues.Form.PAIR;
    return maskValue(secrecy, startAt(start, from, form), end);
  }

  /** Whether the name is a file with its line, as {@code PasswordTest.java:31} is. */
  private boolean isFileAndLine(int start, int end) {
    return syntax.at(end) == ':'
        && Character.isDigit(syntax.at(end + 1))
        && text.substring(start, end).indexOf('.') > 0;
  }

  private void readPairName(int value, int limit) {
    int start = syntax.afterQuote(value);
    int end = syntax.nameEnd(start);
    Secrecy secrecy = end > start ? secrecy(start, end) : Secrecy.NONE;
    group.named = group.nameIsUsed ? secrecy : group.named.or(secrecy);
    group.hasName = true;
    group.nameIsUsed = false;
    PairValues.Start earlier = group.lastValue;
    if (secrecy != Secrecy.NONE && group.valueIsFirst && earlier != null) {
      group.lastValue = null;
      int valueEnd = outer.size() < MAX_LOOK_BACK_DEPTH ? values.end(earlier, limit) : limit;
      add(secrecy, earlier.value(), valueEnd);
    }
  }

  /**
   * Reads {@code Password(x)} and {@code ApiKey{value=x}}. Other fields are masked by their own
   * names.
   */
  private int wrapper(int start, int end) {
    int bracket = syntax.afterSpaces(end);
    Secrecy secrecy = secrecy(start, end);
    open(text.charAt(bracket));
    int dot = text.substring(start, end).lastIndexOf('.');
    boolean method = dot >= 0 && Character.isLowerCase(syntax.at(start + dot + 1));
    if (secrecy != Secrecy.ALL || method) {
      return bracket + 1;
    }
    group.named = secrecy;
    int first = syntax.afterWhitespace(bracket + 1);
    return syntax.startsPair(first, 2) || PairSyntax.opens(syntax.at(first))
        ? bracket + 1
        : maskValue(secrecy, startAt(start, bracket + 1, PairValues.Form.LAST), bracket + 1);
  }

  /** Reads {@code <password>x</password>}. */
  private int element(int start, int end) {
    Secrecy secrecy = secrecy(start, end);
    int tagEnd = end;
    while (secrecy != Secrecy.NONE
        && tagEnd < text.length()
        && "<>".indexOf(syntax.at(tagEnd)) < 0) {
      tagEnd++;
    }
    if (secrecy == Secrecy.NONE || syntax.at(tagEnd) != '>' || syntax.at(tagEnd - 1) == '/') {
      return end;
    }
    int close = values.closingTag(text.substring(start, end), tagEnd);
    return close >= 0 && add(secrecy, tagEnd + 1, close) ? close : end;
  }

  /** Reads {@code --password x}, and {@code Bearer x} under any name. */
  private int word(int start, int end) {
    boolean bearer = end - start == "Bearer".length() && text.startsWith("Bearer", start);
    if (bearer) {
      int tokenEnd = end + 1;
      while (PairSyntax.isTokenPart(syntax.at(tokenEnd))) {
        tokenEnd++;
      }
      boolean token = tokenEnd - end > MIN_BEARER_TOKEN_LENGTH;
      return token && add(Secrecy.ALL, end + 1, tokenEnd) ? tokenEnd : end;
    }
    return text.startsWith("--", start) && syntax.at(end + 1) != '-'
        ? maskValue(secrecy(start, end), startAt(start, end + 1, PairValues.Form.WORD), end)
        : end;
  }

  /** A name may be two words, as "API key" is. "Unexpected token" is a parser's token. */
  private Secrecy secrecy(int start, int end) {
    String name = text.substring(start, end);
    Secrecy secrecy =
        holdsWebKey && SecretNames.isKeyMaterial(name) ? Secrecy.ALL : secrecyOf.apply(name);
    int wider = syntax.wordBefore(start);
    if (wider == start || (secrecy != Secrecy.NONE && secrecy != Secrecy.AMBIGUOUS_TEXT)) {
      return secrecy;
    }
    Secrecy ofBoth = secrecyOf.apply(text.substring(wider, end));
    return secrecy == Secrecy.NONE || ofBoth == Secrecy.LONG_TEXT ? ofBoth : secrecy;
  }

  private PairValues.Start startAt(int name, int value, PairValues.Form form) {
    return new PairValues.Start(name, value, form, group.closer, outer.size());
  }

  private int maskValue(Secrecy secrecy, PairValues.Start start, int otherwise) {
    boolean onlyLongText = secrecy == Secrecy.LONG_TEXT || secrecy == Secrecy.CREDENTIAL;
    if (secrecy == Secrecy.NONE || (onlyLongText && start.value() < shownUntil)) {
      return otherwise;
    }
    int end = values.end(start, text.length());
    if (onlyLongText && !secrecy.masksText(longestWord(start.value(), end))) {
      shownUntil = end;
      return otherwise;
    }
    add(secrecy, start.value(), end);
    return Math.max(end, otherwise);
  }

  /**
   * Returns the length of the longest word that could be a key. Names of types and fields do not
   * count.
   */
  private int longestWord(int start, int end) {
    int longest = 0;
    for (int at = start; at < end; at++) {
      int from = at;
      while (at < end && PairSyntax.isTokenPart(text.charAt(at)) && text.charAt(at) != '=') {
        at++;
      }
      boolean names =
          at < end
              && (PairSyntax.opens(text.charAt(at)) || (at > from && syntax.startsPair(from, 1)));
      longest = names ? longest : Math.max(longest, at - from);
    }
    return longest;
  }

  private boolean isHarmless(int start, int end) {
    return end - start <= MAX_HARMLESS_LENGTH
        && HARMLESS.contains(text.substring(start, end).strip());
  }

  /**
   * Adds a span unless the value is harmless. Quotes around it stay, so that JSON is still JSON.
   */
  private boolean add(Secrecy secrecy, int start, int end) {
    if (secrecy == Secrecy.NONE || end <= start || isHarmless(start, end)) {
      return false;
    }
    int quote = syntax.afterQuote(start) - start;
    boolean quoted =
        end - start >= 2 * quote && text.regionMatches(start, text, end - quote, quote);
    int kept = quoted ? quote : 0;
    while (!secrets.isEmpty() && secrets.getLast().start() >= start) {
      Span later = secrets.removeLast();
      if (later.end() > end) {
        // The later span lies between a value and the name that follows it, so the two are merged.
        kept = 0;
        end = later.end();
      }
    }
    secrets.add(new Span(start + kept, end - kept, secrecy));
    return true;
  }
}
