package dev.vardump.thymeleaf.context;

import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.ExceptionChain;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what SpEL and OGNL say of a failure. Either may be absent, so it goes by their messages.
 */
public record ExpressionFailure(Throwable thrown) {
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?s)^(?:Exception evaluating \\w+|Could not parse as) expression: \"(.*?)\"(?: \\(template: \".*)?$");

  private static final List<Pattern> ABSENT =
      Stream.of(
              "EL1008E.*? '(?<name>[^']+)' cannot be found on object of type '(?<type>[^']+)'",
              "EL1004E.*? Method (?<name>\\w+)\\(.* cannot be found on (?:type )?(?<type>\\S+)",
              "NotReadablePropertyException: Invalid property '(?:[^']*\\.)?(?<name>[^'.]+)' of bean class \\[(?<type>[^\\]]+)",
              "^ognl.NoSuchPropertyException: (?<type>\\S+)\\.(?<name>[^.\\s]+)$",
              "^java.lang.NoSuchMethodException: (?<type>[^\\s(]+)\\.(?<name>\\w+)\\(")
          .map(Pattern::compile)
          .toList();

  private static final Pattern ON_NULL =
      Pattern.compile(
          "(?:EL1007E.*? '|EL1011E.*? call method |source is null for \\w+\\(null, \"|target is null for method )(\\w+)|EL1012E");

  private static final Pattern FIELD =
      Pattern.compile("NotReadablePropertyException: Invalid property '([^']+)'");

  /** What stood between the braces, or null if no expression failed. */
  public @Nullable String expression() {
    Matcher found = find(EXPRESSION, false);
    found = found == null ? find(FIELD, true) : found;
    return found == null ? null : found.group(1);
  }

  public Diagnosis cause(ErrorDiagnoser causes, String line) {
    String expression = Objects.requireNonNullElse(expression(), "");
    Diagnosis cause = causes.threw(expression, thrown);
    cause = cause == null ? wrongName(causes) : cause;
    if (cause != null) {
      return cause;
    }
    Throwable root = TemplateViews.rootCause(thrown);
    String message =
        String.valueOf(root.getMessage())
            .replaceFirst("(?s) \\(template: \".*", "")
            .replaceFirst("^EL\\d+E: ", "");
    boolean own =
        root.getClass()
            .getName()
            .matches("org\\.(thymeleaf|attoparser|springframework\\.expression)\\..*");
    return causes.other(
        own ? message : root.getClass().getSimpleName() + ": " + message, expression, line);
  }

  /** The cause, if it is a name that is missing or null. */
  public @Nullable Diagnosis wrongName(ErrorDiagnoser causes) {
    String expression = Objects.requireNonNullElse(expression(), "");
    for (Pattern pattern : ABSENT) {
      Matcher absent = find(pattern, true);
      if (absent != null) {
        return causes.absent(expression, absent.group("name"), absent.group("type"));
      }
    }
    Matcher onNull = find(ON_NULL, true);
    if (onNull == null) {
      return null;
    }
    String name = onNull.group(1);
    return causes.nullBefore(
        expression, name == null || Character.isDigit(name.charAt(0)) ? null : name);
  }

  private @Nullable Matcher find(Pattern pattern, boolean withClass) {
    Matcher innermost = null;
    for (Throwable each : ExceptionChain.of(thrown)) {
      Matcher found =
          pattern.matcher((withClass ? each.getClass().getName() + ": " : "") + each.getMessage());
      innermost = found.find() ? found : innermost;
    }
    return innermost;
  }
}
