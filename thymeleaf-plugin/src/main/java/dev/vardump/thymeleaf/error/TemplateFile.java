package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ErrorLocation;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.TemplateResolution;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * A template's resource, and its name as the author writes it. Thymeleaf's tags and errors give
 * only a description of the resource.
 */
record TemplateFile(String name, @Nullable ITemplateResource resource) {
  private static final int MAX_NAME_LENGTH = 300;

  static TemplateFile described(String description, ITemplateContext context) {
    for (TemplateData data : context.getTemplateStack()) {
      if (description.equals(data.getTemplateResource().getDescription())
          || description.equals(data.getTemplate())) {
        return of(data.getTemplate(), data.getTemplateResource());
      }
    }
    return described(description, context.getConfiguration());
  }

  /** Returns the template that a fragment expression names, or null if no resolver has it. */
  static @Nullable TemplateFile named(String name, ITemplateContext context) {
    if (name.isEmpty() || name.equals("this")) {
      TemplateData current = context.getTemplateData();
      return of(current.getTemplate(), current.getTemplateResource());
    }
    IEngineConfiguration configuration = context.getConfiguration();
    for (ITemplateResolver resolver : configuration.getTemplateResolvers()) {
      TemplateResolution found =
          resolver.resolveTemplate(
              configuration, context.getTemplateData().getTemplate(), name, null);
      if (found != null && found.getTemplateResource().exists()) {
        return of(name, found.getTemplateResource());
      }
    }
    return null;
  }

  /**
   * Tries longer and longer suffixes of the description as a name, until one resolves to that
   * template.
   */
  static TemplateFile described(String description, IEngineConfiguration configuration) {
    String path = description.replaceFirst("]$", "").replace('\\', '/');
    for (int start = path.length() - 1; start >= 0 && path.length() < MAX_NAME_LENGTH; start--) {
      if (start == 0 || "/[".indexOf(path.charAt(start - 1)) >= 0) {
        for (ITemplateResolver resolver : configuration.getTemplateResolvers()) {
          TemplateResolution found =
              resolver.resolveTemplate(configuration, null, path.substring(start), null);
          if (found != null && description.equals(found.getTemplateResource().getDescription())) {
            return of(path.substring(start), found.getTemplateResource());
          }
        }
      }
    }
    return new TemplateFile(
        isInlineTemplate(description) ? ErrorLocation.NO_FILE : description, null);
  }

  private static TemplateFile of(String template, ITemplateResource resource) {
    String description = String.valueOf(resource.getDescription()).replace('\\', '/');
    if (isInlineTemplate(template)) {
      return new TemplateFile(ErrorLocation.NO_FILE, resource);
    }
    Matcher withSuffix =
        Pattern.compile(Pattern.quote(template) + "\\.\\w+(?=]?$)").matcher(description);
    return new TemplateFile(withSuffix.find() ? withSuffix.group() : template, resource);
  }

  /** A template that is passed as a string has its own text as its name. */
  private static boolean isInlineTemplate(String name) {
    return name.length() > MAX_NAME_LENGTH || name.chars().anyMatch(c -> "<{\n".indexOf(c) >= 0);
  }

  List<String> lines() {
    return resource == null ? List.of() : ErrorLocation.linesOf(resource::reader);
  }
}
