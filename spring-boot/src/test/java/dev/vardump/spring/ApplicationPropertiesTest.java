package dev.vardump.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import dev.vardump.template.DumpSwitch;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;

class ApplicationPropertiesTest {
  private static final Logger LOG = Logger.getLogger("dev.vardump");

  private final List<String> logged = new ArrayList<>();

  @BeforeEach
  void listen() {
    LOG.setFilter(record -> !logged.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    LOG.setFilter(null);
  }

  private static DumpSwitch read(boolean developing, String... namesAndValues) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      properties.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return new ApplicationProperties(List.of(properties), developing)
        .toSwitch(() -> Dumper.defaults().with("compress", true));
  }

  @ParameterizedTest
  @CsvSource({"true,false,true", "ON,false,true", "false,true,false", "maybe,true,false"})
  void theEnabledPropertyHasTheLastWord(String value, boolean developing, boolean on) {
    assertThat(read(developing, "enabled", value).dumper() != null).isEqualTo(on);
  }

  @Test
  void withoutItDumpsAreOnOnlyWhileDevelopingAndOffIsSaidOnce() {
    assertThat(read(true).dumper()).isNotNull();
    DumpSwitch production = read(false);
    assertThat(production.shows("a page")).isFalse();
    assertThat(production.shows("another")).isFalse();
    assertThat(logged).singleElement().asString().contains("a page", "vardump.enabled=true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scalar-quotes", "scalar_quotes", "scalarQuotes", "scalar.quotes"})
  void anOptionMayBeSpeltInAnyOfSpringsWaysAndTheFirstSourceWins(String name) {
    Dumper dumper = read(true, name, "'", "scalarquotes", "`").dumper();
    assertThat(dumper.text(List.of("a"))).isEqualTo("List(1)['a']");
  }

  @Test
  void theItemsOfAListAreJoined() {
    Dumper dumper = read(true, "redact-keys.0", "a", "redact-keys.1", "b").dumper();
    assertThat(dumper.text(Map.of("a", 1, "b", 2)))
        .isEqualTo("Map(2){\"a\"=><redacted>,\"b\"=><redacted>}");
  }

  @ParameterizedTest
  @CsvSource({
    "true, enabled, true, LOCAL",
    "true, error-page, always, NEVER",
    "true, error-page, never, NEVER",
    "true, exceptionPage, never, NEVER",
    "false, enabled, true, NEVER",
    "false, error-page, local, LOCAL",
    "false, error-page, always, NEVER",
    "false, exception.page, Always, ALWAYS"
  })
  void theExceptionPageIsOnByDefaultOnlyWhereTheErrorPageIsLocal(
      boolean devTools, String name, String value, Audience expected) {
    ApplicationProperties properties =
        new ApplicationProperties(List.of(Map.of(name, value)), devTools);
    assertThat(properties.pageSettings().exceptionPage()).isEqualTo(expected);
    properties.toSwitch(Dumper::defaults);
    assertThat(logged).noneMatch(line -> line.startsWith("Ignoring"));
  }

  @Test
  void anInvalidPageSettingShowsNothingAndSaysSo() {
    Map<String, String> invalid = Map.of("exception-page", "true", "panel", "maybe");
    assertThat(new ApplicationProperties(List.of(invalid), true).pageSettings())
        .isEqualTo(new PageSettings(Audience.LOCAL, Audience.NEVER, false));
    assertThat(logged)
        .containsExactly(
            "No exception page is shown: vardump.exception-page is \"true\", but must be local, always or never.",
            "No panel is shown: vardump.panel must be true or false (or 1/0, yes/no, on/off).");
  }

  @Test
  void askingForTheExceptionPageDoesNotTurnDumpsOnAndAWarningSaysSo() {
    assertThat(read(false, "exception-page", "always").dumper()).isNull();
    assertThat(logged).singleElement().asString().contains("vardump.enabled=true");
  }

  private static Dumper started(Class<?> beans, List<Map<String, Object>> sources) {
    try (AnnotationConfigApplicationContext application =
        new AnnotationConfigApplicationContext()) {
      MutablePropertySources all = application.getEnvironment().getPropertySources();
      sources.forEach(source -> all.addLast(new MapPropertySource(source.toString(), source)));
      all.addLast(new MapPropertySource("on", Map.of("vardump.enabled", true, "none", "ssn")));
      application.register(beans, SharedConfiguration.class);
      application.refresh();
      return application.getBean(DumpSwitch.class).dumper().with("compress", true);
    }
  }

  static class NoBeans {}

  /** Starts an application in the class loader that loaded this class. */
  public static final class Starter implements Supplier<Boolean> {
    @Override
    public Boolean get() {
      try (AnnotationConfigApplicationContext application =
          new AnnotationConfigApplicationContext()) {
        application.setClassLoader(getClass().getClassLoader());
        application.register(VardumpAutoConfiguration.class);
        application.refresh();
        return application.containsBean("vardumpSwitch");
      }
    }
  }

  @Test
  void anApplicationWithoutTheWebLibrariesStarts() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(servlet-api|spring-web|reactor-core)[^/]*jar")) {
        jars.add(new File(entry).toURI().toURL());
      }
    }
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Object starter = loader.loadClass(Starter.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) starter).get()).isEqualTo(true);
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vardump.reveal-keys, '', <redacted>",
    "vardump.reveal-keys[0], ssn, 3",
    "vardump.revealKeys, ${none}, 3"
  })
  void aProfilesListReplacesTheBases(String name, String value, String ssn) {
    Map<String, Object> base =
        Map.of("vardump.reveal-keys[0]", "cvv", "vardump.reveal-keys[1]", "otp");
    assertThat(
            started(NoBeans.class, List.of(Map.of(name, value), base))
                .text(Map.of("cvv", 1, "otp", 2, "ssn", 3)))
        .isEqualTo("Map(3){\"cvv\"=><redacted>,\"otp\"=><redacted>,\"ssn\"=>" + ssn + "}");
  }

  record Card(String pin) {}

  static class TwoDumpers {
    @Bean
    Dumper forLogs() {
      return Dumper.defaults().with("redact_keys", "iban").with("reveal_keys", "password");
    }

    @Bean
    Dumper forPages() {
      return Dumper.defaults().withFilter(Card.class, card -> View.text("hidden"));
    }
  }

  @Test
  void ofTwoDumperBeansWhatEitherHidesIsHiddenAndAWarningNamesThem() {
    assertThat(
            started(TwoDumpers.class, List.of())
                .text(Map.of("card", new Card("1"), "iban", 2, "password", 3)))
        .isEqualTo("Map(3){\"card\"=>Card hidden,\"iban\"=><redacted>,\"password\"=><redacted>}");
    assertThat(logged).singleElement().asString().contains("forLogs, forPages", "@Primary");
  }

  @Test
  void aWrongPropertyIsAWarningAndTheOthersApply() {
    DumpSwitch dumps =
        read(true, "max-dpeth", "1", "array-max", "x", "junit.locals", "on", "compress", "no");
    assertThat(dumps.dumper().text(List.of(1))).isEqualTo("List(1) [ 1 ]");
    assertThat(logged)
        .containsExactly(
            "Ignoring the property \"vardump.max-dpeth\". Unknown option \"max_dpeth\"."
                + " Did you mean \"max_depth\"?",
            "Ignoring the property \"vardump.array_max\". Option array_max cannot be \"x\"."
                + " Use a whole number from 0 to 2147483647.");
  }
}
