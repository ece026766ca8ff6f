package dev.vardump.config;

import dev.vardump.config.ConfigFile.Problem;
import dev.vardump.config.ConfigFile.Section;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides what is in force once a running program has found its file changed. */
final class ConfigReload {
  private ConfigReload() {}

  /** A typo on the last line looks the same, but not if it was there before. */
  static boolean isUnfinished(ConfigFile earlier, ConfigFile edited) {
    return switch (edited.extent()) {
      case NOTHING -> true;
      case BAD_LAST_LINE -> hasNewFault(earlier, edited);
      case WHOLE -> false;
    };
  }

  static ConfigFile apply(ConfigFile earlier, ConfigFile edited) {
    // The line with a new fault may be the one that said quiet or redact_keys.
    boolean keepAll = hasNewFault(earlier, edited);
    Set<List<String>> replaced = new HashSet<>();
    for (Section section : edited.sections()) {
      section.options().forEach(option -> replaced.add(List.of(section.name(), option.name())));
    }
    List<Section> sections = new ArrayList<>();
    for (Section section : earlier.sections()) {
      List<SourcedOption> kept =
          section.options().stream()
              .filter(option -> keepAll || keepsWatch(option))
              .filter(option -> !replaced.contains(List.of(section.name(), option.name())))
              .toList();
      if (!kept.isEmpty()) {
        sections.add(new Section(section.name(), kept));
      }
    }
    sections.addAll(edited.sections());
    sections.sort(null);
    return new ConfigFile(sections, edited.problems(), edited.extent());
  }

  /** A file cut short between two lines must not end the watch that would see the rest. */
  private static boolean keepsWatch(SourcedOption option) {
    return option.name().equals(Option.LIVE_UPDATE.name());
  }

  private static boolean hasNewFault(ConfigFile earlier, ConfigFile edited) {
    return !messages(earlier).containsAll(messages(edited));
  }

  private static List<String> messages(ConfigFile file) {
    return file.problems().stream().map(Problem::message).toList();
  }
}
