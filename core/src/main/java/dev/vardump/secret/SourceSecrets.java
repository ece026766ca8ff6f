package dev.vardump.secret;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the secrets in Java or Kotlin source. Only literals and comments can hold one, so names are
 * never masked.
 */
final class SourceSecrets {
  /** Calls whose argument is compared with their receiver, or stands in for it. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "equals\\w*|contentEquals|is(Not)?EqualTo\\w*|\\w+sWith|contains|(then|will)Return");

  /** Their methods take items, and not a name followed by its value. */
  private static final Set<String> ITEM_FACTORIES = Set.of("List", "Set", "Stream", "Arrays");

  private static final Pattern TAKES_ITEMS =
      Pattern.compile(
          "assert\\w*|contains(?!Entry)\\w*|\\w*(?:[lL]ist|[sS]et)Of|asList|extracting|ignoring\\w*");

  private final String code;
  private final List<Token> tokens;
  private final Redactor redactor;
  private final SecretPolicy policy;

  SourceSecrets(String code, boolean kotlin, Redactor redactor) {
    this.code = code;
    this.tokens = Lexer.bestEffortTokens(code, kotlin);
    this.redactor = redactor;
    this.policy = redactor.policy();
  }

  void collect() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isLiteral()) {
        redactor.add(valueOf(token), secrecyOfLiteral(i));
        redactor.collect(token.content(), namedInside(token.content()));
      }
    }
  }

  String mask() {
    Spans spans = new Spans();
    int previousEnd = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      findInComments(previousEnd, token.start(), spans);
      previousEnd = token.end();
      if (!token.isLiteral()) {
        continue;
      }
      Object value = valueOf(token);
      if (secrecyOfLiteral(i).masks(value) || redactor.isSecret(value)) {
        spans.add(token.start(), token.end());
      } else if (token.kind() == Token.Kind.TEXT) {
        spans.addAll(namedInside(token.content()), token.contentStart());
        spans.addAll(
            redactor.findKnown(token.content(), Redactor.Scope.STATEMENT), token.contentStart());
      }
    }
    findInComments(previousEnd, code.length(), spans);
    return splitAtLineBreaks(spans).mask(code);
  }

  private void findInComments(int from, int to, Spans spans) {
    String gap = code.substring(from, to);
    if (!gap.isBlank()) {
      spans.addAll(namedInside(gap), from);
      spans.addAll(redactor.findKnown(gap, Redactor.Scope.VALUE), from);
    }
  }

  /** A string may be a sentence such as "password: too short", so only JSON has its pairs read. */
  private Spans namedInside(String text) {
    Spans spans = TextSecrets.find(text, 0, text.length(), policy);
    if (text.contains("\":") || text.contains("':") || text.startsWith("Bearer ")) {
      spans.addAll(TextPairs.find(text, policy), 0);
    }
    return spans;
  }

  private Spans splitAtLineBreaks(Spans spans) {
    Spans split = new Spans();
    for (Spans.Span span : spans.list()) {
      int start = span.start();
      for (int at = start; at <= span.end(); at++) {
        if (at == span.end() || code.charAt(at) == '\n') {
          split.add(start, at);
          start = at + 1;
        }
      }
    }
    return split;
  }

  private static Object valueOf(Token literal) {
    if (literal.kind() == Token.Kind.TEXT) {
      return Escaping.BACKSLASH.decode(literal.content());
    }
    String digits = literal.text().replaceAll("_|[lL]$", "");
    return digits.matches("\\d{1,18}") ? (Object) Long.valueOf(digits) : (Object) Double.NaN;
  }

  /** Returns the secrecy of the name that the code gives the literal at {@code i}. */
  private Secrecy secrecyOfLiteral(int i) {
    if (tokens.get(i).content().isEmpty()) {
      return Secrecy.NONE;
    }
    Secrecy secrecy = nameBefore(i).or(nameAfter(i));
    // A number such as the 0 in "secret == 0" is a sentinel or an index.
    return tokens.get(i).kind() == Token.Kind.NUMBER && tokens.get(i).text().length() < 3
        ? Secrecy.NONE
        : secrecy;
  }

  private Secrecy nameBefore(int i) {
    if (is(i - 1, "=")) {
      // password = "x", user.password() == "x", and Kotlin's password: String = "x"
      int name = is(i - 2, "=") || is(i - 2, "!") ? i - 3 : is(i - 3, ":") ? i - 4 : i - 2;
      return nameEndingAt(name);
    } else if (is(i - 1, "to") || (is(i - 1, ",") && isNameArgument(i - 2))) {
      // "password" to "x", and param("password", "x")
      return keyAt(i - 2);
    } else if (is(i - 1, ",") && nameEndingAt(i - 2) != Secrecy.NONE) {
      // assertEquals(user.password(), "x")
      return isSecondOfEquality(i) ? nameEndingAt(i - 2).inCall() : Secrecy.NONE;
    } else if (!is(i - 1, "(") || i < 2) {
      return Secrecy.NONE;
    } else if (is(i - 3, ".") && COMPARISON.matcher(tokens.get(i - 2).text()).matches()) {
      // assertThat(user.password()).isEqualTo("x")
      return nameEndingAt(i - 4);
    }
    // setPassword("x"), but not getPassword("mira") or a parser's new Token("if")
    Secrecy called = is(i + 1, ")") || is(i + 1, ".") ? nameEndingAt(i - 2) : Secrecy.NONE;
    return tokens.get(i - 2).text().startsWith("get") ? Secrecy.NONE : called.inCall();
  }

  private boolean isSecondOfEquality(int i) {
    int open = openingBracketOf(i);
    return isEquality(open - 1) && argumentEnd(open + 1) == i - 1;
  }

  private boolean isEquality(int callee) {
    return is(callee, "assertEquals") || is(callee, "assertNotEquals");
  }

  /** Returns the index of the comma or bracket after the argument that starts at {@code start}. */
  private int argumentEnd(int start) {
    int end = start;
    for (int depth = 0; end < tokens.size() && (depth > 0 || !is(end, ",")); end++) {
      depth += tokens.get(end).nesting();
      if (depth < 0) {
        break;
      }
    }
    return end;
  }

  /** Reads {@code "x".equals(user.password)} and {@code assertEquals("x", user.password())}. */
  private Secrecy nameAfter(int i) {
    boolean compares = is(i + 1, ".") && is(i + 3, "(") && textAt(i + 2).startsWith("equals");
    boolean asserts = is(i + 1, ",") && is(i - 1, "(") && isEquality(i - 2);
    return compares || asserts
        ? nameEndingAt(argumentEnd(compares ? i + 4 : i + 2) - 1).inCall()
        : Secrecy.NONE;
  }

  /** Returns the secrecy of the variable, getter or lookup whose last token is at {@code end}. */
  private Secrecy nameEndingAt(int end) {
    int last = end;
    while (is(last, ")") || is(last, "]") || is(last, "!") || is(last, "?")) {
      last--;
    }
    if (last < 0) {
      return Secrecy.NONE;
    } else if (tokens.get(last).kind() == Token.Kind.TEXT) {
      boolean lookup = is(last - 1, "[") || ExpressionNames.isLookup(textAt(last - 2));
      return lookup ? keyAt(last) : Secrecy.NONE;
    }
    int name = is(last, "(") ? last - 1 : last;
    int afterName = is(last, "(") ? last + 2 : last + 1;
    // In hash(password), the name is an argument and says nothing about the result.
    boolean argument = afterName <= end && is(afterName, ")") && !isSubject(name);
    return argument ? Secrecy.NONE : policy.ofKey(textAt(name));
  }

  /** Whether the token at {@code i} is in the arguments of an assertion or a stubbing. */
  private boolean isSubject(int i) {
    return textAt(openingBracketOf(i) - 1).matches("assert\\w*|when|given");
  }

  private Secrecy keyAt(int i) {
    boolean isKey = i >= 0 && tokens.get(i).kind() == Token.Kind.TEXT && textAt(i).indexOf(' ') < 0;
    return isKey ? policy.ofKey(tokens.get(i).content()) : Secrecy.NONE;
  }

  /** Whether the token at {@code i} is a secret name that a call takes with a value after it. */
  private boolean isNameArgument(int i) {
    if (keyAt(i) == Secrecy.NONE) {
      return false;
    }
    int open = openingBracketOf(i);
    return textAt(i).startsWith("\"-")
        || (!ITEM_FACTORIES.contains(textAt(open - 3))
            && !TAKES_ITEMS.matcher(textAt(open - 1)).matches());
  }

  /** Returns the index of the bracket that encloses the token at {@code i}, or -1. */
  private int openingBracketOf(int i) {
    int open = i - 1;
    for (int depth = 0; open >= 0; open--) {
      depth += tokens.get(open).nesting();
      if (depth > 0) {
        break;
      }
    }
    return open;
  }

  private boolean is(int i, String text) {
    return textAt(i).equals(text);
  }

  private String textAt(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i).text() : "";
  }
}
