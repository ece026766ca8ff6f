package dev.vardump.freemarker;

import dev.vardump.Dumper;
import freemarker.cache.StringTemplateLoader;
import freemarker.core.PlainTextOutputFormat;
import freemarker.core.UndefinedOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.Version;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TimeZone;

/** A real FreeMarker with the directive, some templates and a data model. */
final class Templates {
  final Configuration configuration;
  final Map<String, Object> model = new LinkedHashMap<>();
  private final StringTemplateLoader loader = new StringTemplateLoader();

  Templates() {
    this(Configuration.VERSION_2_3_30, Dumper.defaults());
  }

  Templates(Version improvements, Dumper dumper) {
    configuration = new Configuration(improvements);
    configuration.setTemplateLoader(loader);
    configuration.setTimeZone(TimeZone.getTimeZone("Pacific/Auckland"));
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    DumpDirective.register(configuration, dumper);
  }

  Templates with(String name, Object value) {
    model.put(name, value);
    return this;
  }

  Templates file(String name, String source) {
    loader.putTemplate(name, source);
    return this;
  }

  /** Runs a template whose output format is plain text. */
  String text(String source) throws TemplateException {
    configuration.setOutputFormat(PlainTextOutputFormat.INSTANCE);
    return file("page.txt", source).run("page.txt", model);
  }

  /** Runs a template whose output format follows from its name. */
  String page(String name, String source) throws TemplateException {
    configuration.setOutputFormat(UndefinedOutputFormat.INSTANCE);
    configuration.setRecognizeStandardFileExtensions(true);
    return file(name, source).run(name, model);
  }

  String run(String name, Object dataModel) throws TemplateException {
    try {
      configuration.clearTemplateCache();
      StringWriter out = new StringWriter();
      configuration.getTemplate(name).process(dataModel, out);
      return out.toString();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
