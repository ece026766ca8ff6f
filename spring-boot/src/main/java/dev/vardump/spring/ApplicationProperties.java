package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.SpellingSuggestions;
import dev.vardump.option.table.Style;
import dev.vardump.option.table.ValueSyntax;
import dev.vardump.template.DumpSwitch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.Environment;

/**
 * Reads an application's {@code vardump.*} properties in any of Spring's spellings: {@code
 * max-depth}, {@code maxDepth}, or {@code max.depth} from an environment variable. An invalid
 * property is only a warning, since a debugging aid must not keep an application from starting.
 */
final class ApplicationProperties {
  private static final String ENABLED = "enabled";
  private static final String ERROR_PAGE = "error-page";
  private static final String EXCEPTION_PAGE = "exception-page";
  private static final String PANEL = "panel";
  private static final List<String> NOT_OPTIONS =
      List.of(ENABLED, ERROR_PAGE, EXCEPTION_PAGE, PANEL, "config");
  private static final Pattern LIST_ITEM = Pattern.compile("(.+?)[.\\[]\\d+]?");

  private final Map<String, String> namesByNormalForm = new LinkedHashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final boolean devToolsActive;

  /**
   * Takes each source's properties without their prefix. The first source that has a property
   * supplies its whole value, so a profile's list replaces the base list, as it does in Boot.
   */
  ApplicationProperties(List<Map<String, String>> sources, boolean devToolsActive) {
    this.devToolsActive = devToolsActive;
    List<String> names = new ArrayList<>(NOT_OPTIONS);
    OptionDefinition.all().forEach(option -> names.add(option.name()));
    Style.COLORED.forEach(style -> names.add(OptionValue.COLOR_PREFIX + style.label()));
    names.forEach(name -> namesByNormalForm.put(normalForm(name), name));
    sources.forEach(source -> withListsJoined(source).forEach(values::putIfAbsent));
  }

  static ApplicationProperties of(Environment environment) {
    List<Map<String, String>> sources = new ArrayList<>();
    for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
      new Binder(List.of(source), new PropertySourcesPlaceholdersResolver(environment))
          .bind(
              "vardump", Bindable.mapOf(String.class, String.class), new IgnoreErrorsBindHandler())
          .ifBound(sources::add);
    }
    return new ApplicationProperties(sources, SpringInternals.isDevToolsActive(environment));
  }

  private Map<String, String> withListsJoined(Map<String, String> source) {
    Map<String, String> joined = new LinkedHashMap<>();
    source.forEach(
        (key, value) -> {
          Matcher item = LIST_ITEM.matcher(key);
          if (item.matches()) {
            joined.merge(nameOf(item.group(1)), value, (before, next) -> before + "," + next);
          } else {
            joined.putIfAbsent(nameOf(key), value);
          }
        });
    return joined;
  }

  private String nameOf(String key) {
    return namesByNormalForm.getOrDefault(normalForm(key), key);
  }

  private static String normalForm(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  /** Dumps are on if {@code enabled} says so or, if it is not set, while DevTools is active. */
  boolean dumpsAreOn() {
    return flag(ENABLED, devToolsActive);
  }

  private boolean flag(String name, boolean byDefault) {
    String given = values.get(name);
    return given == null ? byDefault : Boolean.TRUE.equals(ValueSyntax.FLAG.read(given));
  }

  /**
   * A reverse proxy that adds no header looks local, so pages are shown by default only under
   * DevTools. The exception page shows more than the template error page does, so {@code always}
   * for the latter does not turn on the former.
   */
  PageSettings pageSettings() {
    Audience errorPage = audience(ERROR_PAGE, devToolsActive);
    Audience exceptionPage = audience(EXCEPTION_PAGE, errorPage == Audience.LOCAL);
    warnUnlessFlag(PANEL, "No panel is shown");
    return new PageSettings(errorPage, exceptionPage, flag(PANEL, true));
  }

  private Audience audience(String name, boolean localByDefault) {
    String given = values.getOrDefault(name, localByDefault ? "local" : "never");
    for (Audience audience : Audience.values()) {
      if (audience.name().equalsIgnoreCase(given.strip())) {
        return audience;
      }
    }
    DumpSwitch.warn(
        "No %s is shown: vardump.%s is %s, but must be local, always or never."
            .formatted(name.replace('-', ' '), name, SpellingSuggestions.quote(given)));
    return Audience.NEVER;
  }

  private void warnUnlessFlag(String name, String consequence) {
    String given = values.get(name);
    if (given != null && ValueSyntax.FLAG.read(given) == null) {
      DumpSwitch.warn(
          consequence + ": vardump." + name + " must be " + ValueSyntax.FLAG.expected() + ".");
    }
  }

  /** Applies the options to the application's own dumper, which is requested only if needed. */
  DumpSwitch toSwitch(Supplier<Dumper> base) {
    warnUnlessFlag(ENABLED, "Dumps are off");
    if (dumpsAreOn()) {
      return DumpSwitch.on(applyOptions(base.get()));
    }
    // Audience cannot be loaded here, since the application may not have the servlet API.
    String exceptionPage = values.getOrDefault(EXCEPTION_PAGE, "never").strip();
    if (!values.containsKey(ENABLED) && !exceptionPage.equalsIgnoreCase("never")) {
      DumpSwitch.warn(
          "vardump.exception-page has no effect while dumps are off. Set vardump.enabled=true where you develop.");
    }
    return DumpSwitch.off();
  }

  private Dumper applyOptions(Dumper base) {
    Dumper dumper = base;
    for (Map.Entry<String, String> property : values.entrySet()) {
      String name = property.getKey();
      if (NOT_OPTIONS.contains(name) || name.startsWith("junit.")) {
        continue;
      }
      try {
        dumper = dumper.with(name.replace('-', '_'), property.getValue());
      } catch (IllegalArgumentException invalid) {
        DumpSwitch.warn(
            "Ignoring the property "
                + SpellingSuggestions.quote("vardump." + name)
                + ". "
                + invalid.getMessage());
      }
    }
    return dumper;
  }
}
