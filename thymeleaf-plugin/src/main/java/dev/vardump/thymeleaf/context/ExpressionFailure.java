package dev.vardump.thymeleaf.context;

import dev.vardump.template.CommaList;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.SpringErrors;
import dev.vardump.type.Causes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Interprets a failure of SpEL or OGNL. Either may be absent from the class path, so this goes by
 * the exceptions' messages.
 */
public record ExpressionFailure(Throwable thrown) {
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?s): (?:Exception evaluating \\w+|Could not parse as) expression: \"(.*?)\"(?: \\(template: \".*)?$");
  private static final List<Pattern> MISSING_PROPERTY =
      List.of(
          Pattern.compile(
              "EL1008E.*? '(?<name>[^']+)' cannot be found on object of type '(?<type>[^']+)'"),
          Pattern.compile("^ognl.NoSuchPropertyException: (?<type>\\S+)\\.(?<name>[^.\\s]+)$"));
  private static final List<Pattern> MISSING_METHOD =
      List.of(
          Pattern.compile(
              "EL1031E.*? method (?<name>\\w+)\\((?<arguments>.*)\\) on type (?<type>\\S+)"),
          Pattern.compile(
              "EL1004E.*? Method (?<name>\\w+)\\((?<arguments>.*)\\) cannot be found on (?:type )?(?<type>\\S+)"),
          Pattern.compile(
              "^java.lang.NoSuchMethodException: (?<type>[^\\s(]+)\\.(?<name>\\w+)\\((?<arguments>.*)\\)"));
  private static final Pattern FAILED_CALL =
      Pattern.compile("EL1029E.*? method '(?<name>\\w+)' on object of type '(?<type>[^']+)'");
  private static final Pattern FAILED_CONVERSION = Pattern.compile("EL1001E");
  private static final Pattern NULL_RECEIVER =
      Pattern.compile(
          "(?:EL1007E.*? '|EL1011E.*? call method |source is null for \\w+\\(null, \"|target is null for method )(\\w+)|EL1012E");

  /** Returns the text between the braces, or an empty string if no expression failed. */
  public String expression() {
    Matcher found = find(List.of(EXPRESSION));
    return found != null
        ? found.group(1)
        : Objects.requireNonNullElse(SpringErrors.missingFormField(thrown), "");
  }

  public Diagnosis diagnose(ErrorDiagnoser diagnoser) {
    Diagnosis known = diagnoser.thrownByGetter(expression(), thrown);
    known = known != null ? known : wrongName(diagnoser);
    known = known != null ? known : unconvertibleArgument(diagnoser);
    return known != null
        ? known
        : diagnoser.other(ThymeleafMessage.describe(Causes.root(thrown)), expression());
  }

  /** Returns the diagnosis if a name is missing or null, and otherwise null. */
  public @Nullable Diagnosis wrongName(ErrorDiagnoser diagnoser) {
    Matcher property = find(MISSING_PROPERTY);
    if (property != null) {
      return diagnoser.missingProperty(
          expression(), property.group("name"), property.group("type"));
    }
    Matcher method = find(MISSING_METHOD);
    if (method != null) {
      String simpleNames = method.group("arguments").replaceAll("[\\w.$]*[.$]", "");
      return diagnoser.missingMethod(
          expression(),
          method.group("name"),
          method.group("type"),
          CommaList.split(simpleNames.replaceAll("<.*?>+", "")));
    }
    Matcher onNull = find(List.of(NULL_RECEIVER));
    if (onNull == null) {
      return null;
    }
    String name = onNull.group(1);
    return diagnoser.nullReceiver(
        expression(), name == null || Character.isDigit(name.charAt(0)) ? null : name);
  }

  /** SpEL chose a method by converting an argument, and the conversion then failed. */
  private @Nullable Diagnosis unconvertibleArgument(ErrorDiagnoser diagnoser) {
    Matcher call = find(List.of(FAILED_CALL));
    return call == null || find(List.of(FAILED_CONVERSION)) == null
        ? null
        : diagnoser.wrongArguments(expression(), call.group("name"), call.group("type"), Map.of());
  }

  /** Returns the match in the innermost cause, each read as "class.Name: message". */
  private @Nullable Matcher find(List<Pattern> patterns) {
    Matcher innermost = null;
    for (Throwable each : Causes.chain(thrown)) {
      for (Pattern pattern : patterns) {
        Matcher found = pattern.matcher(each.getClass().getName() + ": " + each.getMessage());
        innermost = found.find() ? found : innermost;
      }
    }
    return innermost;
  }
}
