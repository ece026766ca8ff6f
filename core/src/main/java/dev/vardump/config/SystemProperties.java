package dev.vardump.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The options given as {@code -Dvardump.<option>}, and a message for each invalid one. */
record SystemProperties(List<SourcedOption> options, List<String> problems) {
  static final SystemProperties NONE = new SystemProperties(List.of(), List.of());

  private static final String PREFIX = "vardump.";

  static SystemProperties read() {
    List<String> keys = new ArrayList<>();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
        keys.add(key);
      }
    }
    Collections.sort(keys);
    List<SourcedOption> options = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (String key : keys) {
      String name = key.substring(PREFIX.length()).toLowerCase(Locale.ROOT);
      try {
        if (!isNonOptionSetting(name)) {
          options.add(SourcedOption.of(name, System.getProperty(key, ""), "-D" + key));
          String warning = RedactionWarnings.aboutValue(name, System.getProperty(key, ""));
          if (warning != null) {
            problems.add("-D" + key + ": " + warning);
          }
        }
      } catch (IllegalArgumentException wrong) {
        problems.add("-D" + key + ": " + wrong.getMessage());
      }
    }
    return new SystemProperties(options, problems);
  }

  static boolean isNonOptionSetting(String name) {
    return name.equals("config")
        || name.equals("enabled")
        || name.replace("-", "").replace("_", "").equals("errorpage")
        || name.startsWith("junit.");
  }
}
