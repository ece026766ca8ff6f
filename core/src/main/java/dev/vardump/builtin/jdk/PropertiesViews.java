package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.security.Provider;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The view of a {@code Properties} that has defaults, which are in force but not among its entries.
 */
public final class PropertiesViews implements Filter {
  /** Finding the defaults means listing every name, so it is not done for a larger map. */
  private static final int MAX_SIZE = 10_000;

  @Override
  public @Nullable View view(Object value) {
    Properties properties = (Properties) value;
    if (!JdkClasses.implementsItself(value.getClass(), "stringPropertyNames")
        || value instanceof Provider
        || properties.size() > MAX_SIZE) {
      return null;
    }
    Map<String, String> defaults = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      if (!properties.containsKey(name)) {
        defaults.put(name, properties.getProperty(name));
      }
    }
    return defaults.isEmpty()
        ? null
        : new ViewImpl(Elements.of(properties))
            .withField("defaults", new ViewImpl(Elements.of(defaults)))
            .complete();
  }
}
