package dev.vardump.example.browser;

import dev.vardump.Dumper;
import dev.vardump.freemarker.DumpDirective;
import freemarker.cache.StringTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;

/** Renders HTML with a real FreeMarker whose data model has an {@code order}. */
final class Templates {
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
  private final Map<String, Object> model = new HashMap<>(Map.of("order", new Shop.Order()));

  Templates(Dumper dumper) {
    DefaultObjectWrapperBuilder wrapper =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
    wrapper.setExposeFields(true);
    configuration.setObjectWrapper(wrapper.build());
    DumpDirective.register(configuration, dumper);
  }

  Templates with(String name, Object value) {
    model.put(name, value);
    return this;
  }

  String render(String source) throws IOException, TemplateException {
    StringTemplateLoader loader = new StringTemplateLoader();
    loader.putTemplate("page.ftlh", source);
    configuration.setTemplateLoader(loader);
    StringWriter out = new StringWriter();
    configuration.getTemplate("page.ftlh").process(model, out);
    return out.toString();
  }
}
