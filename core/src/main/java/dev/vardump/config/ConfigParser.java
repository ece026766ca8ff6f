package dev.vardump.config;

import dev.vardump.config.ConfigFile.Completeness;
import dev.vardump.config.ConfigFile.Problem;
import dev.vardump.config.ConfigFile.Section;
import dev.vardump.option.table.NameListParser;
import dev.vardump.option.table.OptionValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses a {@code .vardump} file line by line. An invalid line is reported and skipped, and the
 * other lines still apply.
 */
final class ConfigParser {
  /**
   * A file with more problems than this is probably the wrong file, and would flood the terminal.
   */
  private static final int MAX_PROBLEMS = 20;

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
    Completeness completeness = lastIsGood ? Completeness.COMPLETE : Completeness.BAD_LAST_LINE;
    return new ConfigFile(
        parser.sections,
        parser.problems,
        NameListParser.trim(text).isEmpty() ? Completeness.EMPTY_OR_UNREADABLE : completeness);
  }

  private boolean line(String line, String place) {
    if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
      return true;
    }
    boolean reports = problems.size() < MAX_PROBLEMS;
    try {
      if (line.startsWith("[")) {
        // The list is replaced before the header is parsed, so that the options under an invalid
        // header apply nowhere instead of everywhere.
        options = new ArrayList<>();
        header = "";
        sections.add(new Section(ConfigLine.section(line), options));
        header = NameListParser.trim(line.substring(1, line.length() - 1));
        return true;
      }
      // Suggesting the nearest option name is slow, so it is skipped for problems that will not be
      // reported.
      if (reports || OptionValue.isName(ConfigLine.name(line))) {
        SourcedOption option = ConfigLine.option(line, place);
        warn(place, RedactionWarnings.aboutValue(option.name(), ConfigLine.value(line)));
        warn(place, RedactionWarnings.aboutSection(option.name(), header));
        warn(place, RedactionWarnings.aboutRepeat(option, options));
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

  private void warn(String place, @Nullable String message) {
    if (message != null && problems.size() < MAX_PROBLEMS) {
      problems.add(new Problem(place, message));
    }
  }
}
