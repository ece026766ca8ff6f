package dev.vardump.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The parsed content of a {@code .vardump} file.
 *
 * @param sections sorted by the length of their names, so the most specific section that applies
 *     comes last
 */
record ConfigFile(List<Section> sections, List<Problem> problems, Completeness completeness) {
  static final ConfigFile EMPTY =
      new ConfigFile(List.of(), List.of(), Completeness.EMPTY_OR_UNREADABLE);

  /** How complete the file was, which suggests whether an editor is still writing it. */
  enum Completeness {
    EMPTY_OR_UNREADABLE,
    BAD_LAST_LINE,
    COMPLETE
  }

  /**
   * The options for one package or class. Options above the first header are in a section with an
   * empty name.
   */
  record Section(String name, List<SourcedOption> options) implements Comparable<Section> {
    boolean covers(String caller) {
      return name.isEmpty() || comparable(caller).startsWith(comparable(name));
    }

    private static String comparable(String name) {
      return name.replace('$', '.').toLowerCase(Locale.ROOT) + '.';
    }

    @Override
    public int compareTo(Section other) {
      return Integer.compare(name.length(), other.name.length());
    }
  }

  record Problem(String place, String message) {
    String sentence() {
      return place + ": " + message;
    }
  }

  static ConfigFile unreadable(String name, String why) {
    return new ConfigFile(
        List.of(),
        List.of(new Problem(name, "The file was not read. " + why)),
        Completeness.EMPTY_OR_UNREADABLE);
  }

  boolean hasSections() {
    return !sections.isEmpty() && !sections.get(sections.size() - 1).name.isEmpty();
  }

  List<String> sectionNames() {
    return sections.stream().map(Section::name).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /**
   * Returns the name of the most specific section for a class. Callers with the same section have
   * the same settings.
   */
  String sectionOf(String caller) {
    for (int i = sections.size() - 1; i >= 0; i--) {
      if (sections.get(i).covers(caller)) {
        return sections.get(i).name;
      }
    }
    return "";
  }

  List<List<SourcedOption>> layersFor(String caller) {
    List<List<SourcedOption>> layers = new ArrayList<>();
    for (Section section : sections) {
      if (section.covers(caller)) {
        layers.add(section.options);
      }
    }
    return layers;
  }
}
