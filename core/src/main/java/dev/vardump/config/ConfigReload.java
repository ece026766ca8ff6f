package dev.vardump.config;

import dev.vardump.config.ConfigFile.Problem;
import dev.vardump.config.ConfigFile.Section;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides which options apply after a running program finds that its {@code .vardump} file has
 * changed.
 */
final class ConfigReload {
  private ConfigReload() {}

  /**
   * Returns whether the file looks half written. An invalid last line counts only if it is new,
   * since an old one is just a typo.
   */
  static boolean isUnfinished(ConfigFile earlier, ConfigFile edited) {
    return switch (edited.completeness()) {
      case EMPTY_OR_UNREADABLE -> true;
      case BAD_LAST_LINE -> hasNewProblem(earlier, edited);
      case COMPLETE -> false;
    };
  }

  static ConfigFile apply(ConfigFile earlier, ConfigFile edited) {
    // A newly invalid line may be the one that set quiet or redact_keys, so the earlier options are
    // kept.
    boolean keepAll = hasNewProblem(earlier, edited);
    Set<List<String>> replaced = new HashSet<>();
    for (Section section : edited.sections()) {
      section.options().forEach(option -> replaced.add(List.of(section.name(), option.name())));
    }
    List<Section> sections = new ArrayList<>();
    for (Section section : earlier.sections()) {
      List<SourcedOption> kept =
          section.options().stream()
              .filter(option -> keepAll || isLiveUpdate(option))
              .filter(option -> !replaced.contains(List.of(section.name(), option.name())))
              .toList();
      if (!kept.isEmpty()) {
        sections.add(new Section(section.name(), kept));
      }
    }
    sections.addAll(edited.sections());
    sections.sort(null);
    return new ConfigFile(sections, edited.problems(), edited.completeness());
  }

  /**
   * A file that was read half written must not turn live updates off, or the rest would never be
   * read.
   */
  private static boolean isLiveUpdate(SourcedOption option) {
    return option.name().equals(Option.LIVE_UPDATE.name());
  }

  private static boolean hasNewProblem(ConfigFile earlier, ConfigFile edited) {
    return !messages(earlier).containsAll(messages(edited));
  }

  private static List<String> messages(ConfigFile file) {
    return file.problems().stream().map(Problem::message).toList();
  }
}
