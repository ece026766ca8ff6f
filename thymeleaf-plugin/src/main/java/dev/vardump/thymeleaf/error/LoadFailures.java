package dev.vardump.thymeleaf.error;

import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.ExceptionChain;
import dev.vardump.template.error.LoadFailure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.exceptions.TemplateInputException;

/** Recognises a template that is not found, or has a syntax error. */
public final class LoadFailures {
  private static final Pattern UNRESOLVED =
      Pattern.compile("Error resolving (template|fragment):? [\\[\"](.*?)[\\]\"][,:] template");
  private static final Pattern POSITION = Pattern.compile("^\\(Line = (\\d+), Column = \\d+\\) ");

  private LoadFailures() {}

  public static @Nullable LoadFailure in(Throwable thrown, IEngineConfiguration configuration) {
    TemplateInputException input = ExceptionChain.innermost(thrown, TemplateInputException.class);
    if (input == null) {
      return null;
    }
    Matcher unresolved = UNRESOLVED.matcher(input.getMessage());
    if (unresolved.lookingAt()) {
      return LoadFailure.notFound(unresolved.group(1), unresolved.group(2));
    }
    Throwable root = TemplateViews.rootCause(input);
    boolean ofSyntax =
        root.getClass().getName().matches("org\\.(attoparser|thymeleaf)\\..*ParseException");
    if (!input.hasTemplateName() || !(ofSyntax || root instanceof java.io.FileNotFoundException)) {
      return null;
    }
    TemplateFile file = TemplateFile.described(input.getTemplateName(), configuration);
    if (!ofSyntax) {
      return LoadFailure.notFound("template", file.name());
    }
    String problem = String.valueOf(root.getMessage());
    Matcher position = POSITION.matcher(problem);
    int line = position.find() ? Integer.parseInt(position.group(1)) : 0;
    return LoadFailure.ofSyntax(file.name(), line, file.lines(), position.replaceFirst(""));
  }
}
