package dev.vardump.host.template;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the expressions of a template that give, or work on, a secret. */
final class SecretExpressions {
  /** A name that no property or getter follows: what {@code user.password?trim} starts from. */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_-])[\\p{L}_][\\p{L}\\p{N}_-]*+"
              + "(?!\\??\\.(?:get\\p{Lu}|[\\p{L}\\p{N}_]++(?!\\()))");

  private final SecretPolicy secrets;

  SecretExpressions(SecretPolicy secrets) {
    this.secrets = secrets;
  }

  /** Whether at least text is masked under this name or expression. */
  boolean isSecret(String name) {
    return secrets.ofLabel(name) != Secrecy.NONE;
  }

  /** Whether an expression works on a secret, as {@code password!"none"} does. */
  boolean usesSecret(String expression) {
    Matcher operands = OPERAND.matcher(expression);
    while (operands.find()) {
      if (isSecret(operands.group())) {
        return true;
      }
    }
    return false;
  }
}
