package dev.vardump.config;

import dev.vardump.config.ConfigFile.Extent;
import dev.vardump.config.ConfigFile.Problem;
import dev.vardump.config.ConfigFile.Section;
import dev.vardump.option.table.NameListParser;
import dev.vardump.option.table.OptionValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .vardump} file line by line. A bad line costs only itself. */
final class ConfigParser {
  /** More faults than this mean that it is some other file, and would flood the terminal. */
  private static final int MOST_PROBLEMS = 20;

  private final List<Section> sections = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private List<SourcedOption> options = new ArrayList<>();
  private String header = "";
  private int unreported;

  private ConfigParser() {
    sections.add(new Section("", options));
  }

  static ConfigFile parse(String fileName, String text) {
    ConfigParser parser = new ConfigParser();
    String[] lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
    boolean lastIsGood = true;
    for (int i = 0; i < lines.length; i++) {
      lastIsGood = parser.line(NameListParser.trim(lines[i]), fileName + ":" + (i + 1));
    }
    if (parser.unreported > 0) {
      String message = "More lines are wrong (" + parser.unreported + "). Is it the right file?";
      parser.problems.add(new Problem(fileName, message));
    }
    parser.sections.sort(null);
    Extent extent = lastIsGood ? Extent.WHOLE : Extent.BAD_LAST_LINE;
    return new ConfigFile(
        parser.sections,
        parser.problems,
        NameListParser.trim(text).isEmpty() ? Extent.NOTHING : extent);
  }

  private boolean line(String line, String place) {
    if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
      return true;
    }
    boolean reports = problems.size() < MOST_PROBLEMS;
    try {
      if (line.startsWith("[")) {
        // Replaced first, so that the lines under a bad header apply nowhere instead of everywhere.
        options = new ArrayList<>();
        header = "";
        sections.add(new Section(ConfigLine.section(line), options));
        header = NameListParser.trim(line.substring(1, line.length() - 1));
        return true;
      }
      // Finding the nearest name is slow, and is not done for a message that no one will see.
      if (reports || OptionValue.isName(ConfigLine.name(line))) {
        SourcedOption option = ConfigLine.option(line, place);
        doubt(place, RedactionWarnings.aboutValue(option.name(), ConfigLine.value(line)));
        doubt(place, RedactionWarnings.aboutSection(option.name(), header));
        doubt(place, RedactionWarnings.aboutRepeat(option, options));
        options.add(option);
        return true;
      }
    } catch (IllegalArgumentException wrong) {
      if (reports) {
        problems.add(new Problem(place, String.valueOf(wrong.getMessage())));
        return false;
      }
    }
    unreported++;
    return false;
  }

  private void doubt(String place, @Nullable String message) {
    if (message != null && problems.size() < MOST_PROBLEMS) {
      problems.add(new Problem(place, message));
    }
  }
}
