package dev.vardump.freemarker.error;

import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.ExceptionChain;
import dev.vardump.template.error.LoadFailure;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.TemplateNotFoundException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a template that is not found, or has a syntax error. */
public final class LoadFailures {

  private LoadFailures() {}

  public static @Nullable LoadFailure in(Throwable thrown, Configuration configuration) {
    ParseException syntax = ExceptionChain.innermost(thrown, ParseException.class);
    TemplateNotFoundException absent =
        ExceptionChain.innermost(thrown, TemplateNotFoundException.class);
    if (syntax != null && syntax.getTemplateName() != null) {
      String name = syntax.getTemplateName();
      String problem =
          syntax.getEditorMessage().replaceFirst("(?s),? but was expecting one of.*", ".");
      List<String> source = sourceOf(name, configuration);
      return LoadFailure.ofSyntax(name, syntax.getLineNumber(), source, problem);
    }
    return absent == null ? null : LoadFailure.notFound("template", absent.getTemplateName());
  }

  private static List<String> sourceOf(String name, Configuration configuration) {
    TemplateLoader loader = configuration.getTemplateLoader();
    try {
      Object source = loader == null ? null : loader.findTemplateSource(name);
      if (loader == null || source == null) {
        return List.of();
      }
      String encoding = configuration.getEncoding(configuration.getLocale());
      List<String> lines = ErrorLocation.linesOf(() -> loader.getReader(source, encoding));
      loader.closeTemplateSource(source);
      return lines;
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
