package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.host.template.DumpSwitch;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.Row;
import dev.vardump.option.table.Spelling;
import dev.vardump.option.table.Style;
import dev.vardump.option.table.ValueSyntax;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an application's {@code vardump.*} properties, however its framework spells them: {@code
 * max-depth}, {@code maxDepth}, or {@code max.depth} from the environment. A wrong one is a
 * warning, since a debugging aid must not keep an application from starting.
 */
final class ApplicationProperties {
  private static final String ENABLED = "enabled";
  private static final Pattern LIST_ITEM = Pattern.compile("(.+?)[.\\[]\\d+]?");

  private final Map<String, String> known = new LinkedHashMap<>(Map.of(ENABLED, ENABLED));
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Takes the properties without their prefix; of two that mean the same, the first wins. */
  ApplicationProperties(Map<String, String> properties) {
    Row.all().forEach(row -> known.put(letters(row.name()), row.name()));
    for (Style style : Style.COLORED) {
      String name = OptionValue.COLOR_PREFIX + style.label();
      known.put(letters(name), name);
    }
    Map<String, String> joined = new LinkedHashMap<>();
    properties.forEach(
        (key, value) -> {
          Matcher item = LIST_ITEM.matcher(key);
          if (item.matches()) {
            joined.merge(item.group(1), value, (before, next) -> before + "," + next);
          } else {
            joined.putIfAbsent(key, value);
          }
        });
    joined.forEach(
        (key, value) -> values.putIfAbsent(known.getOrDefault(letters(key), key), value));
  }

  private static String letters(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Dumps are on if {@code enabled} says so or, where it is not set, while {@code developing}. The
   * options are laid over the application's own dumper, which is asked for only then.
   */
  DumpSwitch toSwitch(boolean developing, Supplier<Dumper> base) {
    String given = values.get(ENABLED);
    Boolean enabled = given == null ? Boolean.valueOf(developing) : ValueSyntax.FLAG.read(given);
    if (enabled == null) {
      DumpSwitch.warn(
          "Dumps are off: vardump.enabled must be " + ValueSyntax.FLAG.expected() + ".");
    }
    return Boolean.TRUE.equals(enabled) ? DumpSwitch.on(appliedTo(base.get())) : DumpSwitch.off();
  }

  private Dumper appliedTo(Dumper base) {
    Dumper dumper = base;
    for (Map.Entry<String, String> property : values.entrySet()) {
      String name = property.getKey();
      if (name.equals(ENABLED) || name.equals("config") || name.startsWith("junit.")) {
        continue;
      }
      try {
        dumper = dumper.with(name.replace('-', '_'), property.getValue());
      } catch (IllegalArgumentException wrong) {
        DumpSwitch.warn(
            "Ignoring the property "
                + Spelling.quote("vardump." + name)
                + ". "
                + wrong.getMessage());
      }
    }
    return dumper;
  }
}
