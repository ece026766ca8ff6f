package dev.vardump.secret;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides from the text of an expression, in Java or a template, whether its value is secret. */
final class ExpressionNames {
  /** Methods, besides getters, that return the value which their first argument names. */
  private static final Set<String> LOOKUPS =
      Set.of("header", "param", "path", "at", "remove", "opt", "attr", "property", "claim");

  /** Compiled on first use, which a plain dump never reaches. */
  private static final class Operands {
    /**
     * A name that no property or getter follows, such as {@code password} in {@code
     * user.password?trim}. The key in {@code {'pin': 1}} is none, since it masks its own value.
     */
    static final Pattern PATTERN =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_-])[\\p{L}_][\\p{L}\\p{N}_-]*+(?!['\"]\\s*:)"
                + "(?!\\??\\.(?!bytes\\b|getBytes\\b)(?:get\\p{Lu}|[\\p{L}\\p{N}_]++(?!\\()))");
  }

  private ExpressionNames() {}

  static boolean isLookup(String method) {
    return method.startsWith("get") || LOOKUPS.contains(method);
  }

  /**
   * Returns the secrecy of the value under a label. An expression such as {@code
   * user.getPassword()} names its value. Others, such as {@code parse(token)}, {@code
   * names.indexOf("password")} or "after the token", only mention a secret, and mask only text.
   */
  static Secrecy ofLabel(String label) {
    Secrecy secrecy = endsInTokens(label) ? Secrecy.LONG_TEXT : SecretNames.ofEnding(label);
    boolean sentence = label.indexOf(' ') >= 0;
    if (secrecy != Secrecy.NONE) {
      return secrecy == Secrecy.ALL && (sentence || endsInArgument(label)) ? Secrecy.TEXT : secrecy;
    }
    return sentence ? Secrecy.NONE : SecretNames.of(lastName(label)).or(ofReceivers(label));
  }

  /** Whether the last name is an argument, other than the key of a lookup. */
  private static boolean endsInArgument(String label) {
    int open = label.lastIndexOf('(');
    if (open < 0 || label.indexOf(')', open) != label.length() - 1) {
      return false;
    }
    char first = label.charAt(open + 1);
    return PairSyntax.isQuote(first)
        ? !isLookup(lastName(label.substring(0, open)))
        : Character.isJavaIdentifierStart(first);
  }

  private static String lastName(String expression) {
    int end = expression.length();
    while (end > 0 && "()[]\"'".indexOf(expression.charAt(end - 1)) >= 0) {
      end--;
    }
    int start = end;
    while (start > 0
        && (Character.isJavaIdentifierPart(expression.charAt(start - 1))
            || expression.charAt(start - 1) == '-')) {
      start--;
    }
    return expression.substring(start, end);
  }

  /** The receiver does not qualify {@code tokens}, as a word in the same name would. */
  private static boolean endsInTokens(String expression) {
    return expression.endsWith(".tokens")
        || expression.endsWith(".tokens()")
        || expression.endsWith("getTokens()");
  }

  /** Text is masked if it comes out of a secret, as in {@code passwords.get("mira")}. */
  private static Secrecy ofReceivers(String expression) {
    Secrecy most = Secrecy.NONE;
    for (int end = 1; end < expression.length(); end++) {
      if (".[?!".indexOf(expression.charAt(end)) >= 0) {
        String receiver = expression.substring(Math.max(0, end - SecretNames.MAX_NAME_LENGTH), end);
        most = most.or(endsInTokens(receiver) ? Secrecy.LONG_TEXT : SecretNames.ofEnding(receiver));
      }
    }
    return most == Secrecy.ALL ? Secrecy.TEXT : most;
  }

  /** Returns the highest secrecy among the names that a template expression works on. */
  static Secrecy ofOperands(String expression, SecretPolicy policy) {
    Secrecy most = Secrecy.NONE;
    for (Matcher operands = Operands.PATTERN.matcher(expression); operands.find(); ) {
      most = most.or(policy.ofLabel(operands.group()));
    }
    return most;
  }
}
