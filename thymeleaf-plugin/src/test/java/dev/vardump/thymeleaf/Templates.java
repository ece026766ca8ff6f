package dev.vardump.thymeleaf;

import dev.vardump.Dumper;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** A real Thymeleaf with the dialect, some templates and variables. A name's ending is its mode. */
final class Templates {
  public record Customer(String name, String password, Customer friend) {}

  private final TemplateEngine engine = new TemplateEngine();
  private final Map<String, String> files = new HashMap<>();
  private final Context context = new Context(Locale.ROOT);

  Templates() {
    this(Dumper.defaults());
  }

  Templates(Dumper dumper) {
    AbstractConfigurableTemplateResolver resolver =
        new AbstractConfigurableTemplateResolver() {
          @Override
          protected ITemplateResource computeTemplateResource(
              IEngineConfiguration configuration,
              String owner,
              String template,
              String resource,
              String encoding,
              Map<String, Object> attributes) {
            return new StringTemplateResource(files.get(template));
          }
        };
    resolver.setTemplateMode(TemplateMode.HTML);
    resolver.setCacheable(false);
    engine.setTemplateResolver(resolver);
    engine.addDialect(new DumpDialect(dumper));
  }

  Templates with(String name, Object value) {
    context.setVariable(name, value);
    return this;
  }

  Templates file(String name, String source) {
    files.put(name, source);
    return this;
  }

  String run(String name, String source) {
    return file(name, source).engine.process(name, context);
  }

  String html(String source) {
    return run("page.html", source);
  }

  String text(String source) {
    return run("page.txt", source);
  }

  /** What a reader sees of an HTML page, all unfolded, on one line. */
  String shown(String source) {
    return Jsoup.parse(html(source)).text();
  }
}
