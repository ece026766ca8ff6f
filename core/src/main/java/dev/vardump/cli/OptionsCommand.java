package dev.vardump.cli;

import dev.vardump.config.ConfigLayers;
import dev.vardump.config.ConfigWarnings;
import dev.vardump.config.SourcedOption;
import dev.vardump.option.table.ExtensionLoader;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.text.TextRenderer;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code options} command: lists each option's effective value and where it was set. */
final class OptionsCommand {
  private static final String USAGE =
      """
      Usage: java [-Dvardump.OPTION=VALUE] -jar vardump-core.jar options [CLASS]

      Lists the value of each option in this directory, and where it was set.
      With the full name of a class or package, the file's sections for it apply too.
      """;

  private OptionsCommand() {}

  static void run(List<String> args, PrintStream out) throws CommandFailure {
    if (args.contains("--help") || args.contains("-h")) {
      out.print(USAGE);
      return;
    }
    String caller = args.isEmpty() ? "" : args.get(0);
    if (args.size() > 1 || caller.startsWith("-")) {
      throw CommandFailure.ofUsage(
          "options takes one class or package at most. Put -D before -jar.");
    }
    ConfigLayers layers = ConfigLayers.read();
    Settings settings = layers.settingsFor(caller);
    ConfigWarnings.report(layers.problems(), settings);
    ConfigWarnings.report(ExtensionLoader.problems(), settings);
    String file = layers.fileName();
    out.println("File: " + (file == null ? "none found" : TextRenderer.visible(file)));
    if (caller.isEmpty() && !layers.sections().isEmpty()) {
      out.println("Sections: " + String.join(", ", layers.sections()) + " (name one to apply it)");
    }
    out.println();
    Map<String, String> origins = new HashMap<>();
    for (SourcedOption option : layers.inOrder(caller, List.of())) {
      origins.put(option.name(), option.origin());
    }
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      row(row.name(), row.write(settings), origins.getOrDefault(row.name(), "default"), out);
    }
    for (Style style : Style.COLORED) {
      String name = OptionValue.COLOR_PREFIX + style.label();
      Integer own = settings.customColors().get(style);
      String color =
          own == null
              ? settings.baseTheme().colors().getOrDefault(style.label(), "")
              : String.format("#%06x", own);
      row(name, color, origins.getOrDefault(name, "theme"), out);
    }
  }

  private static void row(String name, String value, String origin, PrintStream out) {
    String setting = name + " = " + TextRenderer.visible(value);
    out.println(String.format("%-52s %s", setting, TextRenderer.visible(origin)));
  }
}
