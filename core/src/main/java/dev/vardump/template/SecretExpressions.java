package dev.vardump.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the expressions of a template that give, or work on, a secret. */
public final class SecretExpressions {
  /**
   * A name that no property or getter follows: what {@code user.password?trim} starts from. The key
   * in {@code {'pin': 1}} is none, since its value is masked where it stands.
   */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_-])[\\p{L}_][\\p{L}\\p{N}_-]*+(?!['\"]\\s*:)"
              + "(?!\\??\\.(?!bytes\\b|getBytes\\b)(?:get\\p{Lu}|[\\p{L}\\p{N}_]++(?!\\()))");

  private static final Pattern COUNT = Pattern.compile("(?s).*[.?](length|size)(\\(.*\\))?\\}?");
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\p{L}\\p{N}_.]+");

  private final SecretPolicy secrets;

  public SecretExpressions(CaptureRules rules) {
    this.secrets = rules.secrets();
  }

  /** Whether at least text is masked under this name or expression. */
  boolean isSecret(String name) {
    return secrets.ofLabel(name) != Secrecy.NONE;
  }

  /** Whether an expression works on a secret, as {@code password!"none"} does. */
  public boolean usesSecret(String expression) {
    return secrecyOfOperands(expression) != Secrecy.NONE;
  }

  /** Whether the value could be a secret that the expression has cut up, wrapped or converted. */
  boolean hides(String expression, @Nullable Object value) {
    Secrecy secrecy = value == null ? Secrecy.NONE : secrecyOfOperands(expression);
    if (value == null || secrecy == Secrecy.NONE) {
      return false;
    } else if (value instanceof Number || value instanceof ViewImpl) {
      return secrecy == Secrecy.ALL && !COUNT.matcher(expression).matches();
    }
    boolean pieces =
        value instanceof Iterable
            || value instanceof Map
            || value instanceof Character
            || value.getClass().isArray()
            || ClassInfo.is(value, "freemarker.template.TemplateModel");
    return secrecy.hides(value) || (pieces && !PLAIN_PATH.matcher(expression).matches());
  }

  private Secrecy secrecyOfOperands(String expression) {
    Secrecy most = Secrecy.NONE;
    Matcher operands = OPERAND.matcher(expression);
    while (operands.find()) {
      most = most.or(secrets.ofLabel(operands.group()));
    }
    return most;
  }
}
