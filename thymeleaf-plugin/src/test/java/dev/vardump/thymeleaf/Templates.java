package dev.vardump.thymeleaf;

import dev.vardump.Dumper;
import java.io.Reader;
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

/** A real Thymeleaf with the dialect, some templates and variables. A name's ending is its mode. */
final class Templates {
  public record Customer(String name, String password, Customer friend) {}

  final TemplateEngine engine;
  private final Map<String, String> files = new HashMap<>();
  private final Context context = new Context(Locale.ROOT);

  Templates() {
    this(Dumper.defaults());
  }

  Templates(Dumper dumper) {
    this(new TemplateEngine(), dumper);
  }

  Templates(TemplateEngine engine, Dumper dumper) {
    this.engine = engine;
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
            return files.containsKey(template)
                ? new NamedText(template, files.get(template))
                : null;
          }
        };
    resolver.setTemplateMode(TemplateMode.HTML);
    resolver.setCacheable(false);
    engine.setTemplateResolver(resolver);
    engine.addDialect(new DumpDialect(dumper));
  }

  /** A file's description is its name, where a string's would be its text. */
  private record NamedText(String name, String text) implements ITemplateResource {
    @Override
    public String getDescription() {
      return name;
    }

    @Override
    public String getBaseName() {
      return name;
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public Reader reader() {
      return new java.io.StringReader(text);
    }

    @Override
    public ITemplateResource relative(String location) {
      throw new UnsupportedOperationException(location);
    }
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
