package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.NameListParser;
import dev.vardump.option.table.OptionValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Detects masking options that are valid but probably do not do what their author meant. They still
 * apply as written, with a warning.
 */
final class RedactionWarnings {
  private RedactionWarnings() {}

  private static boolean listsKeys(String option) {
    return option.equals(Option.REDACT_KEYS.name())
        || option.equals(Option.REVEAL_KEYS.name())
        || option.equals(Option.IGNORE_KEYS.name());
  }

  static @Nullable String aboutValue(String option, String value) {
    String doubt = listsKeys(option) ? NameListParser.warningAbout(value) : null;
    return doubt == null ? null : "In " + option + ", " + doubt;
  }

  /**
   * Warns about masking options under a header such as {@code [vardump]} or {@code [default]}.
   * Other programs' files start that way, but here the header names a package.
   */
  static @Nullable String aboutSection(String option, String header) {
    boolean masks =
        listsKeys(option)
            || option.equals(Option.REDACT.name())
            || option.equals(Option.FILTERS.name())
            || option.equals(Option.PROFILE.name());
    if (!masks || header.isEmpty() || header.contains(".") || isPackageOrClass(header)) {
      return null;
    }
    return "Under ["
        + header
        + "], "
        + option
        + " applies only to calls from a package or class of that name. Move it above the first"
        + " header, or write ["
        + header
        + ".*] if that is meant.";
  }

  private static boolean isPackageOrClass(String name) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null
        && (loader.getDefinedPackage(name) != null || loader.getResource(name + ".class") != null);
  }

  /**
   * Warns about a repeated list option. Two lines look as if they add up, but the second replaces
   * the first.
   */
  static @Nullable String aboutRepeat(SourcedOption option, List<SourcedOption> earlier) {
    String name = option.name();
    if (!name.equals(Option.REDACT_KEYS.name()) && !name.equals(Option.IGNORE_KEYS.name())) {
      return null;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      if (earlier.get(i).name().equals(name)) {
        return namesOf(option).containsAll(namesOf(earlier.get(i)))
            ? null
            : "This replaces the earlier " + name + ". To keep both, list all names on one line.";
      }
    }
    return null;
  }

  private static List<?> namesOf(SourcedOption option) {
    return (List<?>) ((OptionValue.OfOption) option.assignment).value();
  }
}
