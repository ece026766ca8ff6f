package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Secrecy;
import dev.vardump.session.CaptureSession;
import dev.vardump.template.EngineAdapter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The values that a failed expression reads. An engine's message tends to quote them, so this tells
 * the capture session which of them are secret. The session's {@link Redactor} does the masking.
 */
public final class Operands {
  public static final Operands NONE = new Operands("", false);

  /** Text in double quotes, in single quotes or, as Spring quotes values, in square brackets. */
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)++\"|(?<!\\w)'[^']++'(?!\\w)|(?<= )\\[[^\\]]++]");

  private final String expression;
  private final List<Object> values = new ArrayList<>();
  private final List<Object> secrets = new ArrayList<>();
  private final List<String> secretFields = new ArrayList<>();
  private boolean usesSecret;

  private Operands(String expression, boolean usesSecret) {
    this.expression = expression;
    this.usesSecret = usesSecret;
  }

  static Operands of(
      String expression, PropertyPathResolver resolver, EngineAdapter engine, CaptureRules rules) {
    Operands operands =
        new Operands(expression, rules.secretPolicy().ofOperands(expression) != Secrecy.NONE);
    for (PropertyPath path : PropertyPath.endingIn(expression, step -> true)) {
      ResolvedValue resolved = resolver.resolve(path);
      Object value = resolved.value();
      operands.usesSecret |= resolved.hidden();
      if (value != null && resolved.hidden()) {
        operands.secrets.add(value);
      } else if (value != null && !resolved.isA(String.class)) {
        operands.values.add(Objects.requireNonNullElse(engine.wrap(value), ""));
        operands.addSecretFields(value, rules);
      }
    }
    return operands;
  }

  private void addSecretFields(Object holder, CaptureRules rules) {
    for (FieldReader field : ClassInfo.of(holder.getClass()).layout().instance) {
      if (field.value(holder) instanceof String text
          && SafeObjectAccess.hides(holder, field.info(), text, rules)) {
        secretFields.add(text);
      }
    }
  }

  /** Whether the expression reads a value that a dump would mask or leave out. */
  public boolean usesSecret() {
    return usesSecret;
  }

  /** Adds to a session the secrets that these messages about the expression may contain. */
  public void collectInto(CaptureSession session, List<String> messages) {
    values.forEach(value -> session.collect(null, value));
    secrets.forEach(session::addEvaluated);
    for (String message : messages) {
      // A message may quote a whole object, through a toString that hides nothing.
      secretFields.stream()
          .filter(text -> message.contains(text) && !isWrittenInExpression(text))
          .forEach(session::addEvaluated);
      // A secret that the expression computed or converted is known only from the quotation.
      if (usesSecret) {
        QUOTED
            .matcher(message)
            .results()
            .map(quoted -> message.substring(quoted.start() + 1, quoted.end() - 1))
            .filter(this::mayBeValue)
            .forEach(session::addEvaluated);
      }
    }
  }

  /** Messages also quote punctuation, parts of the expression, classes and method signatures. */
  private boolean mayBeValue(String quoted) {
    return quoted.chars().anyMatch(Character::isLetterOrDigit)
        && !isWrittenInExpression(quoted)
        && LibraryReflection.load(quoted.replaceFirst("\\.\\w+\\(.*\\)$", "")) == null;
  }

  private boolean isWrittenInExpression(String text) {
    return QuotedTemplateLine.find(text, expression) >= 0;
  }
}
