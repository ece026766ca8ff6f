package dev.vardump.caller;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.syntax.Token;
import java.util.List;
import java.util.Set;

/**
 * Decides which literals of an expression a label may show. Nothing says what the second argument
 * of {@code login("mira", "hunter2")} is, so a literal is shown only if it is plainly harmless.
 */
final class LiteralSecrets {
  private static final Set<String> LOOKUPS =
      Set.of(
          ("get getOrDefault getFirst getenv getProperty getHeader header getParameter getAttribute"
                  + " getString getInt getLong getBoolean getObject containsKey path charAt")
              .split(" ", -1));

  private static final int LONGEST_KEY = 40;

  /** With digits in it, a key as long as this may be a session's or a card's. */
  private static final int SHORTEST_TOKEN = 12;

  /** The digits of a card's security code. */
  private static final int SHORTEST_CODE = 3;

  private final List<Token> tokens;
  private final boolean mentionsSecret;

  LiteralSecrets(List<Token> tokens) {
    this.tokens = tokens;
    boolean hasLiteral = false;
    for (Token token : tokens) {
      hasLiteral |= isLiteral(token);
    }
    boolean mentions = false;
    for (int i = 0; hasLiteral && i < tokens.size(); i++) {
      mentions |= isSecretName(tokens.get(i).text());
    }
    mentionsSecret = mentions;
  }

  boolean mayBeAt(int index) {
    Token token = tokens.get(index);
    if (!isLiteral(token)) {
      return false;
    }
    String text = token.text();
    String content =
        token.kind() == Token.Kind.TEXT ? text.substring(1, Math.max(1, text.length() - 1)) : text;
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < content.length(); i++) {
      digits += Character.isDigit(content.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(content.charAt(i)) ? 1 : 0;
    }
    if (isKey(index)) {
      // The key must stay where it is a secret's name, since the value is masked by it.
      return !isSecretName(content)
          && (content.length() > LONGEST_KEY || (digits > 0 && content.length() >= SHORTEST_TOKEN));
    }
    if (token.kind() == Token.Kind.TEXT) {
      return mentionsSecret || digits + letters >= SHORTEST_CODE || content.length() > 5;
    }
    return digits >= SHORTEST_TOKEN
        || (digits >= SHORTEST_CODE && (mentionsSecret || isArgument(index)));
  }

  /** The first argument of a lookup, or an index, unless the keys are the secrets. */
  private boolean isKey(int index) {
    boolean indexes = textAt(index - 1).equals("[");
    boolean looksUp = textAt(index - 1).equals("(") && LOOKUPS.contains(textAt(index - 2));
    String receiver = textAt(indexes ? index - 2 : index - 4);
    return (indexes || looksUp)
        && (tokens.get(index).kind() == Token.Kind.NUMBER
            || !isSecretName(receiver)
            || isSecretName(textAt(index)));
  }

  private boolean isArgument(int index) {
    String before = textAt(index - 1);
    return before.equals(",")
        || before.equals("=")
        || (before.equals("(") && index > 1 && tokens.get(index - 2).kind() == Token.Kind.WORD);
  }

  private String textAt(int index) {
    return index < 0 ? "" : tokens.get(index).text();
  }

  private static boolean isLiteral(Token token) {
    return token.kind() == Token.Kind.TEXT || token.kind() == Token.Kind.NUMBER;
  }

  private static boolean isSecretName(String name) {
    return SecretNames.of(name) != Secrecy.NONE;
  }
}
