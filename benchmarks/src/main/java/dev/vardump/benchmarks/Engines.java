package dev.vardump.benchmarks;

import dev.vardump.freemarker.DumpDirective;
import dev.vardump.thymeleaf.DumpDialect;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** A page with one dump on it, parsed once, in each template engine. */
final class Engines {
  private final Template freemarker;
  private final TemplateEngine thymeleaf = new TemplateEngine();

  Engines() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_32);
    DumpDirective.register(configuration);
    try {
      freemarker = new Template("page.ftlh", "<@dump value/>", configuration);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    StringTemplateResolver resolver = new StringTemplateResolver();
    resolver.setCacheable(true);
    thymeleaf.setTemplateResolver(resolver);
    thymeleaf.addDialect(new DumpDialect());
  }

  String freemarker(Object value) throws IOException, TemplateException {
    StringWriter page = new StringWriter();
    freemarker.process(Map.of("value", value), page);
    return page.toString();
  }

  String thymeleaf(Object value) {
    return thymeleaf.process(
        "<div th:dump=\"${value}\"></div>", new Context(Locale.ROOT, Map.of("value", value)));
  }
}
