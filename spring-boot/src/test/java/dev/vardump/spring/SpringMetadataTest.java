package dev.vardump.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.option.table.Themes;
import dev.vardump.option.table.ValueSyntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Run with {@code -Ddocs.update} to write the file from the table. */
class SpringMetadataTest {
  private static final Path FILE =
      Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  record Property(String name, String type, Object defaultValue, String description) {}

  record Hint(String name, List<Map<String, String>> values) {}

  @Test
  void whatAnIdeOffersIsTheTableOfOptions() throws Exception {
    List<Property> properties = new ArrayList<>();
    List<Hint> hints = new ArrayList<>();
    properties.add(
        new Property(
            "vardump.enabled",
            Boolean.class.getName(),
            null,
            "Whether templates show dumps and Vardump's pages may be shown. If it is not set, both are on while DevTools is active."));
    properties.add(
        new Property(
            "vardump.error-page",
            String.class.getName(),
            null,
            "Who is shown a template's error as a page. If it is not set, local while DevTools is active, and otherwise never."));
    properties.add(
        new Property(
            "vardump.exception-page",
            String.class.getName(),
            null,
            "Who is shown the page for an unhandled exception, and the panel. If it is not set, local when vardump.error-page is local, and otherwise never."));
    properties.add(
        new Property(
            "vardump.panel",
            Boolean.class.getName(),
            true,
            "Whether a request's Dump.p output is shown at the end of its HTML page."));
    List<Map<String, String>> audiences =
        Stream.of(Audience.values())
            .map(audience -> Map.of("value", audience.name().toLowerCase(Locale.ROOT)))
            .toList();
    hints.add(new Hint("vardump.error-page", audiences));
    hints.add(new Hint("vardump.exception-page", audiences));
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      Property property = property(row);
      properties.add(property);
      if (!wordsOf(row).isEmpty()) {
        hints.add(
            new Hint(property.name, wordsOf(row).stream().map(w -> Map.of("value", w)).toList()));
      }
    }
    for (Style style : Style.COLORED) {
      properties.add(
          new Property(
              "vardump.colors." + style.label(),
              String.class.getName(),
              null,
              "The colour of each " + style.label() + ", as #rrggbb, rgb(r,g,b) or a name."));
    }
    String wanted =
        "{\n  \"properties\": " + lines(properties) + ",\n  \"hints\": " + lines(hints) + "\n}\n";
    if (System.getProperty("docs.update") != null) {
      Files.writeString(FILE, wanted);
    }
    assertThat(Files.readString(FILE)).as("%s (-Ddocs.update writes it)", FILE).isEqualTo(wanted);
  }

  private static Property property(OptionDefinition<?> row) {
    String name = "vardump." + row.name().replace('_', '-');
    String meaning = row.description().replace("`", "");
    Object value = row.defaultValue();
    if (value instanceof List) {
      return new Property(name, "java.util.List<java.lang.String>", value, meaning);
    } else if (value instanceof Boolean || row.syntax() instanceof ValueSyntax.Count) {
      return new Property(name, value.getClass().getName(), value, meaning);
    }
    Object text =
        row.syntax() instanceof ValueSyntax.AnyText ? value : row.write(Settings.DEFAULTS);
    return new Property(name, String.class.getName(), text, meaning);
  }

  private static List<String> wordsOf(OptionDefinition<?> row) {
    if (row.equals(Option.THEME)) {
      return Themes.BUILT_IN.stream().map(Theme::name).toList();
    }
    return row.syntax() instanceof ValueSyntax.Words words ? words.words() : List.of();
  }

  private static String lines(List<?> items) {
    return items.stream()
        .map(JSON::toJson)
        .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
  }
}
