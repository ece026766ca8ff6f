package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import freemarker.template.Configuration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The example application and the consumer builds do the same over HTTP, and with DevTools. */
class SpringBootTest {
  @EnableAutoConfiguration
  static class Application {}

  private final AnnotationConfigApplicationContext application =
      new AnnotationConfigApplicationContext();
  private final Templates templates = new Templates().with("sizes", List.of(1, 2));

  @BeforeEach
  void offerAConfigurationWithoutTheDirective() {
    templates.configuration.clearSharedVariables();
    application.register(Application.class);
    application.registerBean(Configuration.class, () -> templates.configuration);
  }

  @AfterEach
  void stop() {
    application.close();
  }

  private Templates startedWith(Map<String, Object> properties) {
    application
        .getEnvironment()
        .getPropertySources()
        .addLast(new MapPropertySource("application", properties));
    application.refresh();
    return templates;
  }

  @Test
  void switchedOffATagShowsNothingEvaluatesNothingAndCannotFail() throws Exception {
    String source = "<#function f><#stop></#function>[<@dump f()/><@dump sizes wrong=1/><@dump/>]";
    assertThat(startedWith(Map.of()).text(source)).isEqualTo("[]");
  }

  @Test
  void propertiesAreLaidOverTheApplicationsDumper() throws Exception {
    application.registerBean(
        Dumper.class, () -> Dumper.defaults().with("compress", true).with("separator", "|"));
    assertThat(
            startedWith(Map.of("vardump.enabled", true, "vardump.separator", ";"))
                .text("<@dump sizes/>"))
        .isEqualTo("sizes=List(2)[1;2]");
  }

  @Test
  void theEnvironmentWinsOverAFileAndAListMayHaveItems() throws Exception {
    Map<String, Object> variables = Map.of("VARDUMP_ENABLED", "1", "VARDUMP_SCALAR_QUOTES", "'");
    application
        .getEnvironment()
        .getPropertySources()
        .replace(
            "systemEnvironment",
            new SystemEnvironmentPropertySource("systemEnvironment", variables));
    Map<String, Object> file =
        Map.of(
            "vardump.scalar-quotes", "`",
            "vardump.redact-keys[0]", "a",
            "vardump.redact-keys[1]", "b");
    assertThat(startedWith(file).text("<@dump {'a': 1, 'b': 2} label=''/>"))
        .isEqualTo("hash(2) { 'a' => <redacted>, 'b' => <redacted> }");
  }

  @Test
  void thePropertiesInTheDocsApply() throws Exception {
    String page = Files.readString(Path.of("../docs/spring-boot.md"));
    Map<String, Object> properties = new HashMap<>();
    page.lines()
        .filter(line -> line.startsWith("vardump."))
        .map(line -> line.split("=", 2))
        .forEach(property -> properties.put(property[0], property[1]));
    assertThat(startedWith(properties).text("<@dump {'cardPin': 1}, 1..21, 'a' format='ansi'/>"))
        .contains("<redacted>", "array_max = 20", "\033[38;2;31;138;112m\"a\"");
  }

  @Test
  void anUnrelatedPropertyOfTheSameNameDoesNotStopTheApplication() throws Exception {
    assertThat(startedWith(Map.of("vardump", "yes")).text("[<@dump sizes/>]")).isEqualTo("[]");
  }

  @Test
  void aDirectiveThatTheApplicationRegisteredStays() throws Exception {
    DumpDirective.register(templates.configuration, Dumper.defaults());
    assertThat(startedWith(Map.of()).text("<@dump sizes/>")).isEqualTo("sizes = List(2) [ 1, 2 ]");
  }
}
