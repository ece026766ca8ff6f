package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints each configuration problem once, as one line on standard error. */
public final class ConfigWarnings {
  private static final int MAX_WARNINGS = 500;
  private static final Set<String> PRINTED = ConcurrentHashMap.newKeySet();

  private ConfigWarnings() {}

  /**
   * Prints the warnings that have not been printed yet, unless the {@code warnings} option is off.
   */
  public static void report(Iterable<String> problems, Settings settings) {
    if (!settings.get(Option.WARNINGS)) {
      return;
    }
    for (String problem : problems) {
      if (PRINTED.size() < MAX_WARNINGS && PRINTED.add(problem)) {
        try {
          System.err.println("vardump: " + TextRenderer.visible(problem));
        } catch (RuntimeException brokenStream) {
          return;
        }
      }
    }
  }
}
