package dev.vardump.cli;

import dev.vardump.option.table.SpellingSuggestions;
import dev.vardump.render.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The {@code dumpstr} command: shows the code points or bytes of an argument, or of standard input.
 */
final class DumpstrCommand {
  private static final String USAGE =
      """
      Usage: java -jar vardump-core.jar dumpstr [-m MODE] [--bytes] [--] [STRING]

      Shows the code points of STRING, or of standard input, which is read as UTF-8.

        -m, --mode MODE   hex (the default), dec, oct, bin, codes or names
        --bytes           show the bytes instead, whatever they encode
        -h, --help        show this text
      """;

  private DumpstrCommand() {}

  static void run(List<String> args, InputStream in, PrintStream out) throws CommandFailure {
    Format mode = Format.HEX;
    boolean bytes = false;
    List<String> strings = new ArrayList<>();
    for (Iterator<String> each = args.iterator(); each.hasNext(); ) {
      String arg = each.next();
      switch (arg) {
        case "-h", "--help" -> {
          out.print(USAGE);
          return;
        }
        case "-m", "--mode" -> mode = modeNamed(each.hasNext() ? each.next() : "");
        case "--bytes" -> bytes = true;
        case "--" -> each.forEachRemaining(strings::add);
        default -> {
          if (arg.startsWith("--mode=")) {
            mode = modeNamed(arg.substring("--mode=".length()));
          } else if (arg.startsWith("-") && arg.length() > 1) {
            throw CommandFailure.ofUsage(
                "Unknown option "
                    + SpellingSuggestions.quote(arg)
                    + ". See --help, or put -- before a string that starts with a dash.");
          } else {
            strings.add(arg);
          }
        }
      }
    }
    if (strings.size() > 1) {
      throw CommandFailure.ofUsage(
          "dumpstr takes one string. Put quotes around one with spaces in it.");
    }
    InputStream input =
        strings.isEmpty() ? in : new ByteArrayInputStream(ArgumentDecoder.bytesOf(strings.get(0)));
    try {
      new StreamDump(mode, out).write(input, bytes);
    } catch (IOException unreadable) {
      throw CommandFailure.ofInput(
          "Standard input cannot be read: " + unreadable.getMessage() + ".");
    }
  }

  private static Format modeNamed(String name) throws CommandFailure {
    Format mode = Format.named(name, Format.SPELLINGS);
    if (mode == null) {
      throw CommandFailure.ofUsage(
          (name.isEmpty()
                  ? "The mode is missing"
                  : "Unknown mode " + SpellingSuggestions.quote(name))
              + ". Use one of "
              + Format.words(Format.SPELLINGS)
              + ".");
    }
    return mode;
  }
}
