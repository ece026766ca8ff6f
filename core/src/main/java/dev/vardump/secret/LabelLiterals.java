package dev.vardump.secret;

import dev.vardump.syntax.Token;
import java.util.List;
import java.util.Set;

/**
 * Decides which literals the label of a {@code Dump.p} may show. The call has no other output that
 * a secret could be learned from, and nothing says what the second argument of {@code login("mira",
 * "hunter2")} is, so a literal is shown only if it is plainly harmless.
 */
public final class LabelLiterals {
  /** Only methods known to take a name, since a getter such as getUser may take a password. */
  private static final Set<String> KEYED_METHODS =
      Set.of(
          ("get getOrDefault getFirst getenv getProperty getHeader header getParameter getAttribute"
                  + " getString getInt getLong getBoolean getObject containsKey path charAt")
              .split(" ", -1));

  private static final int MAX_KEY_LENGTH = 40;

  /** With digits in it, a key as long as this may be a session's or a card's. */
  private static final int MIN_TOKEN_LENGTH = 12;

  /** The digits of a card's security code. */
  private static final int MIN_CODE_LENGTH = 3;

  private final List<Token> tokens;
  private final boolean mentionsSecret;

  public LabelLiterals(List<Token> tokens) {
    this.tokens = tokens;
    boolean hasLiteral = false;
    for (Token token : tokens) {
      hasLiteral |= token.isLiteral();
    }
    boolean mentions = false;
    for (int i = 0; hasLiteral && i < tokens.size(); i++) {
      mentions |= isSecretName(tokens.get(i).text());
    }
    mentionsSecret = mentions;
  }

  /** Whether the token at an index is a literal that may be a secret. */
  public boolean mayBeSecret(int index) {
    Token token = tokens.get(index);
    if (!token.isLiteral()) {
      return false;
    }
    String content = token.content();
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < content.length(); i++) {
      digits += Character.isDigit(content.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(content.charAt(i)) ? 1 : 0;
    }
    if (isKey(index)) {
      // The key must stay where it is a secret's name, since the value is masked by it.
      return !isSecretName(content)
          && (content.length() > MAX_KEY_LENGTH
              || (digits > 0 && content.length() >= MIN_TOKEN_LENGTH));
    }
    if (token.kind() == Token.Kind.TEXT) {
      return mentionsSecret || digits + letters >= MIN_CODE_LENGTH || content.length() > 5;
    }
    return digits >= MIN_TOKEN_LENGTH
        || (digits >= MIN_CODE_LENGTH && (mentionsSecret || isArgument(index)));
  }

  /** Whether a literal is an index or the key of a lookup, in a map whose keys are not secret. */
  private boolean isKey(int index) {
    boolean indexes = textAt(index - 1).equals("[");
    boolean looksUp = textAt(index - 1).equals("(") && KEYED_METHODS.contains(textAt(index - 2));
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

  private static boolean isSecretName(String name) {
    return SecretNames.of(name) != Secrecy.NONE;
  }
}
