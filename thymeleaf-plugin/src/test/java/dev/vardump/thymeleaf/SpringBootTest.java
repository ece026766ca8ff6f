package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** The example application and the consumer builds do the same over HTTP, and with DevTools. */
class SpringBootTest {
  private static final String TEXT = "<th:dump value='${s}' format='text'/>";

  @EnableAutoConfiguration
  static class Application {}

  private final AnnotationConfigApplicationContext application =
      new AnnotationConfigApplicationContext();
  private final TemplateEngine engine = new TemplateEngine();
  private final TagTest.Counter counter = new TagTest.Counter();

  private String run(Map<String, Object> properties, String source) {
    try (application) {
      application
          .getEnvironment()
          .getPropertySources()
          .addLast(new MapPropertySource("application", properties));
      application.register(Application.class);
      application.registerBean(TemplateEngine.class, () -> engine);
      application.refresh();
      return engine.process(source, new Context(Locale.ROOT, Map.of("s", "tea", "c", counter)));
    }
  }

  @Test
  void switchedOffEveryFormShowsNothingAndATagEvaluatesNothing() {
    String source =
        "<p th:dump='${c.next()}' th:dump-options='wrong=${c.next()}'>x</p>"
            + "<th:dump value='${c.next()}'/><p th:dump></p><p th:text='${#dump.text(s)}'></p>";
    assertThat(run(Map.of(), source)).isEqualTo("<p></p><p></p><p></p>");
    assertThat(counter.calls).hasValue(0);
  }

  @Test
  void propertiesAreLaidOverTheApplicationsDumper() {
    application.registerBean(Dumper.class, () -> Dumper.defaults().with("compress", true));
    assertThat(run(Map.of("vardump.enabled", true, "vardump.scalarQuotes", "`"), TEXT))
        .isEqualTo("<pre>s=`tea`</pre>");
  }

  @Test
  void aDialectOfTheApplicationsOwnIsTheOnlyOne() {
    engine.addDialect(new DumpDialect(Dumper.defaults()));
    assertThat(run(Map.of(), TEXT)).isEqualTo("<pre>s = &quot;tea&quot;</pre>");
    assertThat(engine.getDialects()).filteredOn("name", "Vardump").hasSize(1);
  }
}
