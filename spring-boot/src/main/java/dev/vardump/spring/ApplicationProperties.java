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
 * Reads an application's {@code vardump.*} properties, however they are spelt: {@code max-depth},
 * {@code maxDepth}, or {@code max.depth} from the environment. A wrong one is a warning, since a
 * debugging aid must not keep an application from starting.
 */
final class ApplicationProperties {
  private static final String ENABLED = "enabled";
  private static final String ERROR_PAGE = "error-page";
  private static final Pattern LIST_ITEM = Pattern.compile("(.+?)[.\\[]\\d+]?");

  private final Map<String, String> known =
      new LinkedHashMap<>(Map.of(ENABLED, ENABLED, letters(ERROR_PAGE), ERROR_PAGE));
  private final Map<String, String> values = new LinkedHashMap<>();
  private final boolean developing;

  /**
   * Takes each source's properties without their prefix. The first source that has one gives all of
   * it, so a profile's list replaces the base's, as it does for Boot's own.
   */
  ApplicationProperties(List<Map<String, String>> sources, boolean developing) {
    this.developing = developing;
    OptionDefinition.all().forEach(row -> known.put(letters(row.name()), row.name()));
    for (Style style : Style.COLORED) {
      String name = OptionValue.COLOR_PREFIX + style.label();
      known.put(letters(name), name);
    }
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
    return new ApplicationProperties(sources, DevTools.isActiveIn(environment));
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
    return known.getOrDefault(letters(key), key);
  }

  private static String letters(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  /** Dumps are on if {@code enabled} says so or, where it is not set, while developing. */
  boolean dumpsAreOn() {
    String given = values.get(ENABLED);
    return given == null ? developing : Boolean.TRUE.equals(ValueSyntax.FLAG.read(given));
  }

  /** A bare reverse proxy looks local, so the page is shown by default only while developing. */
  Audience errorPage() {
    String given = values.getOrDefault(ERROR_PAGE, developing ? "local" : "never");
    for (Audience audience : Audience.values()) {
      if (audience.name().equalsIgnoreCase(given.strip())) {
        return audience;
      }
    }
    DumpSwitch.warn(
        "No error page is shown: vardump.error-page is "
            + SpellingSuggestions.quote(given)
            + ", but must be local, always or never.");
    return Audience.NEVER;
  }

  /** The options are laid over the application's own dumper, which is asked for only if needed. */
  DumpSwitch toSwitch(Supplier<Dumper> base) {
    String given = values.get(ENABLED);
    if (given != null && ValueSyntax.FLAG.read(given) == null) {
      DumpSwitch.warn(
          "Dumps are off: vardump.enabled must be " + ValueSyntax.FLAG.expected() + ".");
    }
    return dumpsAreOn() ? DumpSwitch.on(appliedTo(base.get())) : DumpSwitch.off();
  }

  private Dumper appliedTo(Dumper base) {
    Dumper dumper = base;
    for (Map.Entry<String, String> property : values.entrySet()) {
      String name = property.getKey();
      if (List.of(ENABLED, ERROR_PAGE, "config").contains(name) || name.startsWith("junit.")) {
        continue;
      }
      try {
        dumper = dumper.with(name.replace('-', '_'), property.getValue());
      } catch (IllegalArgumentException wrong) {
        DumpSwitch.warn(
            "Ignoring the property "
                + SpellingSuggestions.quote("vardump." + name)
                + ". "
                + wrong.getMessage());
      }
    }
    return dumper;
  }
}
