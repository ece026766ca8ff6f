package dev.vardump.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a {@code .vardump} file says.
 *
 * @param sections the shortest name first, so the most specific of those that apply is last
 */
record ConfigFile(List<Section> sections, List<Problem> problems, Extent extent) {
  static final ConfigFile EMPTY = new ConfigFile(List.of(), List.of(), Extent.NOTHING);

  /** How much of the file there was, which tells whether it is still being written. */
  enum Extent {
    /** It is blank or could not be read. */
    NOTHING,
    BAD_LAST_LINE,
    WHOLE
  }

  /** The lines for one package or class. Those before any header have the empty name. */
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

  static ConfigFile unread(String name, String why) {
    return new ConfigFile(
        List.of(), List.of(new Problem(name, "The file was not read. " + why)), Extent.NOTHING);
  }

  boolean hasSections() {
    return !sections.isEmpty() && !sections.get(sections.size() - 1).name.isEmpty();
  }

  List<String> sectionNames() {
    return sections.stream().map(Section::name).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** The most specific section for a class. All callers that share it share their settings. */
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
