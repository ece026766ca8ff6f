package dev.vardump.cli;

import dev.vardump.option.table.SpellingSuggestions;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/** Runs the command that the first argument names. */
public final class Main {
  private static final String USAGE =
      """
      Usage: java -jar vardump-core.jar COMMAND [--help]

        options   list the value of each option, and where it was set
        dumpstr   show the code points or bytes of a string
      """;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.in, System.out, System.err));
  }

  static int run(List<String> args, InputStream in, PrintStream out, PrintStream err) {
    if (args.isEmpty()) {
      err.print(USAGE);
      return 2;
    }
    List<String> rest = args.subList(1, args.size());
    try {
      switch (args.get(0)) {
        case "options" -> OptionsCommand.run(rest, out);
        case "dumpstr" -> DumpstrCommand.run(rest, in, out);
        case "--help", "-h", "help" -> out.print(USAGE);
        default ->
            throw CommandFailure.ofUsage(
                "Unknown command "
                    + SpellingSuggestions.quote(args.get(0))
                    + ". Use options or dumpstr.");
      }
      return 0;
    } catch (CommandFailure failure) {
      err.println("vardump: " + failure.getMessage());
      return failure.exitCode;
    } finally {
      out.flush();
    }
  }
}
