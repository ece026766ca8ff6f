package dev.vardump.freemarker.error;

import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.LoadFailure;
import dev.vardump.type.Causes;
import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.TemplateNotFoundException;
import org.jspecify.annotations.Nullable;

/** Recognises a template that was not found, or has a syntax error. */
public final class LoadFailures {
  private LoadFailures() {}

  /** Returns the failure among an exception's causes, or null if there is none. */
  public static @Nullable LoadFailure in(Throwable thrown, Configuration configuration) {
    TemplateFiles files = new TemplateFiles(configuration);
    ParseException syntax = Causes.innermost(thrown, ParseException.class);
    if (syntax != null && syntax.getTemplateName() != null) {
      String name = syntax.getTemplateName();
      String message = syntax.getEditorMessage();
      // The long lists of alternatives are left to FreeMarker's own message.
      String problem =
          message.replaceFirst("(?s)(,? but was expecting one of|\\. Help \\(latest).*", ".");
      return LoadFailure.syntaxError(
          name, syntax.getLineNumber(), files.lines(name), problem, FreeMarkerMessage.of(message));
    }
    TemplateNotFoundException absent = Causes.innermost(thrown, TemplateNotFoundException.class);
    if (absent == null) {
      return null;
    }
    String name = absent.getTemplateName();
    return LoadFailure.notFound(
        name,
        Diagnosis.noSuchTemplate(name, files.names()),
        FreeMarkerMessage.of(String.valueOf(absent.getMessage())));
  }
}
