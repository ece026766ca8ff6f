package dev.vardump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Docs;
import dev.vardump.Jvm;
import dev.vardump.Jvm.Result;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Style;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private static Result run(byte[] input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            List.of(arguments),
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Result(
        exitCode,
        out.toString(UTF_8).replace("\r\n", "\n"),
        err.toString(UTF_8).replace("\r\n", "\n"));
  }

  private static Result run(String... arguments) {
    return run(new byte[0], arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dumpstr Ĝi                  | 11C 69
          dumpstr -m DEC Ĝi           | 284 105
          dumpstr Ĝi --mode oct       | 434 151
          dumpstr --mode=bin i        | 1101001
          dumpstr -m codes --bytes Ĝi | U+00C4 U+009C U+0069
          dumpstr -m names -- -h      | HYPHEN-MINUS, LATIN SMALL LETTER H
          dumpstr                     | ''
          """)
  void dumpstrShowsItsArgument(String line, String shown) {
    assertThat(run(line.split(" ", -1))).isEqualTo(new Result(0, shown + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dumpstr -m hexa a | Unknown mode "hexa". Use one of hex, dec, oct, bin, codes, names.
          dumpstr -m        | The mode is missing. Use one of hex, dec, oct, bin, codes, names.
          dumpstr -x        | Unknown option "-x". See --help, or put -- before a string that starts with a dash.
          dumpstr a b       | dumpstr takes one string. Put quotes around one with spaces in it.
          options -Da=b     | options takes one class or package at most. Put -D before -jar.
          dump              | Unknown command "dump". Use options or dumpstr.
          """)
  void wrongArgumentsExitWithTwoAndTheFix(String line, String message) {
    assertThat(run(line.split(" ", -1))).isEqualTo(new Result(2, "", "vardump: " + message + "\n"));
  }

  @Test
  void helpGoesToStandardOutputUnlessItWasNotAskedFor() {
    assertThat(run()).isEqualTo(new Result(2, "", run("--help").out()));
    assertThat(run("options", "-h").out()).startsWith("Usage: java [-Dvardump.OPTION=VALUE]");
    Docs.shows("docs/strings.md", "help", run("dumpstr", "--help").out().stripTrailing());
  }

  @Test
  void charactersThatStraddleTwoReadsStayWhole() {
    assertThat(run("a😀".repeat(5000).getBytes(UTF_8), "dumpstr").out())
        .isEqualTo("61 1F600 ".repeat(5000).strip() + "\n");
  }

  @Test
  void inputThatIsNotUtf8IsShownUpToTheFaultOrAsBytes() throws Exception {
    byte[] latin1 = {'c', 'a', 'f', (byte) 0xe9, '\n'};
    Result refused = new Jvm(folder).input(latin1).run(Main.class, "dumpstr");
    assertThat(refused.exitCode()).isEqualTo(1);
    Result bytes = run(latin1, "dumpstr", "--bytes");
    Docs.shows(
        "docs/strings.md",
        "not-utf8",
        "$ printf 'caf\\351\\n' | java -jar vardump-core.jar dumpstr\n"
            + refused.out()
            + refused.err()
            + "$ printf 'caf\\351\\n' | java -jar vardump-core.jar dumpstr --bytes\n"
            + bytes.out().strip());
  }

  @Test
  void theOffsetOfACharacterThatIsCutOffCountsFromTheStartOfTheStream() {
    byte[] cut = new byte[20_001];
    cut[20_000] = (byte) 0xc4;
    assertThat(run(cut, "dumpstr").err())
        .isEqualTo(
            "vardump: The input is not UTF-8: byte C4 at offset 20000. Use --bytes to see its bytes.\n");
  }

  @Test
  void endlessInputEndsWhenTheReaderHasGone() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'y';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            bytes[offset] = 'y';
            return 1;
          }
        };
    StringBuilder read = new StringBuilder();
    OutputStream head =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            if (read.length() == 5) {
              throw new IOException("Broken pipe");
            }
            read.append((char) b);
          }
        };
    PrintStream out = new PrintStream(head, true, UTF_8);
    assertThat(Main.run(List.of("dumpstr"), endless, out, out)).isZero();
    assertThat(read).hasToString("79 79");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anArgumentSurvivesALocaleThatCannotDecodeIt() throws Exception {
    Jvm jvm = new Jvm(folder).variable("LC_ALL", "C");
    ProcessBuilder java = jvm.process(Main.class.getName(), "dumpstr");
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec \"$@\" \"$(printf '\\304\\234i')\"", "sh"));
    command.addAll(java.command());
    assertThat(jvm.run(java.command(command))).isEqualTo(new Result(0, "11C 69\n", ""));
  }

  @Test
  void optionsListsEveryOptionWithItsOrigin() throws Exception {
    Jvm jvm =
        new Jvm(folder)
            .file(
                "project/.vardump",
                "profile = json\ncolors.type = red\nindx = no\n[a.b]\nindex = no")
            .option("-Dvardump.prefix=> ");
    Result listed = jvm.run(Main.class, "options");
    assertThat(listed.out().lines())
        .hasSize(3 + OptionDefinition.all().size() + Style.COLORED.size());
    assertThat(listed.out().lines().filter(line -> !line.matches(".* (default|theme)|")))
        .map(line -> line.replaceAll("  +", " | "))
        .containsExactly(
            "File: /project/.vardump",
            "Sections: a.b (name one to apply it)",
            "prefix = \"> \" | -Dvardump.prefix",
            "caller_info = false | profile json",
            "profile = json | /project/.vardump:1",
            "colors.type = #cd3131 | /project/.vardump:2");
    assertThat(listed.err())
        .isEqualTo(
            "vardump: /project/.vardump:3: Unknown option \"indx\". Did you mean \"index\"?\n");
  }
}
