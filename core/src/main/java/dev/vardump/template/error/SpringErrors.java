package dev.vardump.template.error;

import dev.vardump.type.Causes;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the failures of Spring's form binding and message lookup, which both engines' Spring
 * integrations share. Spring may be absent, so this goes by the exceptions' messages.
 */
public final class SpringErrors {
  private static final Pattern NO_MESSAGE =
      Pattern.compile("^No message found under code '(.*)' for locale '(.*)'\\.$");
  private static final Pattern NO_FORM =
      Pattern.compile("^Neither BindingResult nor plain target object for bean name '([^']+)'");
  private static final Pattern NO_FORM_FIELD =
      Pattern.compile(
          "^Invalid property '((?:[^']*\\.)?([^'.]+))' of bean class \\[([^\\]]+)]: Bean property"
              + " '[^']+' is not readable");

  private SpringErrors() {}

  /** Returns the path of a form field that does not exist, as in {@code address.ctiy}, or null. */
  public static @Nullable String missingFormField(Throwable thrown) {
    Matcher field = find(NO_FORM_FIELD, thrown);
    return field == null ? null : field.group(1);
  }

  /**
   * Returns the diagnosis, or null if this is not one of Spring's failures.
   *
   * @param expression the source text that names the form field
   * @param messageKeys lists the keys that exist, and is called only if one is missing
   */
  public static @Nullable Diagnosis diagnose(
      Throwable thrown,
      String expression,
      ErrorDiagnoser diagnoser,
      Supplier<Set<String>> messageKeys) {
    Matcher message = find(NO_MESSAGE, thrown);
    if (message != null) {
      return MessageKeys.diagnose(message.group(1), message.group(2), messageKeys.get());
    }
    Matcher field = find(NO_FORM_FIELD, thrown);
    if (field != null) {
      return diagnoser.missingProperty(expression, field.group(2), field.group(3));
    }
    Matcher form = find(NO_FORM, thrown);
    return form == null ? null : diagnoser.missingForm(form.group(1));
  }

  private static @Nullable Matcher find(Pattern pattern, Throwable thrown) {
    Matcher matcher = pattern.matcher(String.valueOf(Causes.root(thrown).getMessage()));
    return matcher.find() ? matcher : null;
  }
}
