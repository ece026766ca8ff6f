package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.NameSuggestions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Logs a warning when a template reads a variable that does not exist and a very similar one does.
 * Thymeleaf renders such a variable as nothing.
 */
final class MisspeltVariableWarnings {
  private static final int MAX_PLACES = 1000;

  /** The places already reported, so that the template is not read again for each row of a loop. */
  private final Set<List<?>> seen = ConcurrentHashMap.newKeySet();

  @Nullable Object check(@Nullable String name, @Nullable Object value, ITemplateContext context) {
    try {
      if (value == null
          && name != null
          && !context.containsVariable(name)
          && seen.size() < MAX_PLACES) {
        String meant = NameSuggestions.verySimilar(name, context.getVariableNames());
        if (meant != null && seen.add(keyOf(name, context))) {
          warn(name, meant, context);
        }
      }
    } catch (RuntimeException failedWarning) {
      return value;
    }
    return value;
  }

  private static List<?> keyOf(String name, ITemplateContext context) {
    List<IProcessableElementTag> tags = context.getElementStack();
    IProcessableElementTag tag = tags.isEmpty() ? null : tags.get(tags.size() - 1);
    return tag == null
        ? List.of(name, context.getTemplateData().getTemplate().hashCode())
        : List.of(name, Objects.hashCode(tag.getTemplateName()), tag.getLine());
  }

  private static void warn(String name, String meant, ITemplateContext context) {
    Pattern word =
        Pattern.compile(
            "(?<![\\w.#'-])"
                + Pattern.quote(name)
                + "(?![\\w=\"-])|\\{"
                + Pattern.quote(name)
                + "\\b");
    ErrorLocation location = new ErrorLocator(context).locate(null, word);
    // Dialects look up optional variables of their own, which appear in no template.
    if (location.code().isEmpty() || word.matcher(location.code()).find()) {
      ErrorExplainingDialect.targetOf(context.getConfiguration())
          .warn(location, Diagnosis.noSuch("variable", name, List.of(meant)));
    }
  }
}
