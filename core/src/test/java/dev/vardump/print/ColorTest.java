package dev.vardump.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.shop.Show;
import dev.vardump.Dumper;
import dev.vardump.Jvm;
import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorTest {
  private static final Dumper DUMPER = Dumper.defaults();

  @TempDir Path folder;

  private static String legible(String ansi) {
    return ansi.replace("\033[0m", "</>").replaceAll("\033\\[([0-9;]+)m", "<$1>");
  }

  /** Settings in lower case are options, and the others environment variables. */
  private Jvm with(String settings) throws Exception {
    Jvm jvm = new Jvm(folder).option("-Dvardump.caller_info=false");
    for (String setting : settings.split(" +", -1)) {
      String[] parts = setting.split("=", -1);
      if (Character.isLowerCase(setting.charAt(0))) {
        jvm.option("-Dvardump." + setting);
      } else {
        jvm.variable(parts[0], parts[1]);
      }
    }
    return jvm;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TERM=xterm-256color                 | n = 1
          FORCE_COLOR=1 TERM=dumb NO_COLOR=   | <35>n</> = <31>1</>
          FORCE_COLOR=3                       | <38;2;164;104;212>n</> = <38;2;208;106;44>1</>
          FORCE_COLOR=1 NO_COLOR=1            | n = 1
          FORCE_COLOR=1 colored=false         | n = 1
          NO_COLOR=1 colored=true TERM=st-256color | <38;5;134>n</> = <38;5;166>1</>
          """)
  void aRedirectedStreamIsColouredOnlyOnDemand(String settings, String printed) throws Exception {
    assertThat(legible(with(settings).run(Show.class, "p").err())).isEqualTo(printed + "\n");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TERM=xterm-256color | >/dev/null  | <38;5;134>n</> = <38;5;166>1</>
          COLORTERM=truecolor | </dev/null  | <38;2;164;104;212>n</> = <38;2;208;106;44>1</>
          TERM=xterm          | '2>&1 | cat' | n = 1
          output=stdout       | 2>/dev/null | <35>n</> = <31>1</>
          TERM=dumb           | ''          | n = 1
          NO_COLOR=1          | ''          | n = 1
          FORCE_COLOR=0       | ''          | n = 1
          """)
  void aTerminalIsColouredWhateverTheOtherStreamsAre(
      String settings, String redirection, String printed) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "script provides the terminal");
    Jvm jvm = with(settings);
    ProcessBuilder java = jvm.process(Show.class.getName(), "p");
    String line = java.command().stream().collect(Collectors.joining("' '", "'", "' "));
    java.environment().put("SHELL", "/bin/sh");
    java.command("/usr/bin/script", "-qec", line + redirection, "/dev/null");
    assertThat(legible(jvm.run(java).out())).isEqualTo(printed + "\n");
  }

  @Test
  void forcingColourReachesNeitherTextNorAFile() throws Exception {
    Jvm.Result result = with("FORCE_COLOR=1 output=dumps.log").run(Show.class, "p", "text");
    assertThat(result).isEqualTo(new Jvm.Result(0, "List(5) [ 1, 2, 3, 4, 5 ]\n", ""));
    assertThat(folder.resolve("project/dumps.log")).hasContent("n = 1");
  }

  @Test
  void coloredTrueReachesTextAndAConsumerButNotThePrefix() {
    List<String> printed = new ArrayList<>();
    Dumper colored = DUMPER.with("colored", true).with("colors.number", "#010203");
    colored
        .with("colors.comment", "BLACK")
        .with("caller_message", "here")
        .with("prefix", "> ")
        .withOutput(printed::add)
        .p(1);
    assertThat(legible(colored.text(1))).isEqualTo("<38;2;1;2;3>1</>");
    assertThat(legible(printed.get(0))).isEqualTo("> <38;2;0;0;0>here</>\n> <38;2;1;2;3>1</>");
  }

  @Test
  void eachBuiltInThemeHasColoursOfItsOwn() {
    assertThat(
            Stream.of("material", "monokai", "solarized", "classic")
                .map(theme -> legible(DUMPER.with("theme", theme).capture(1).ansi())))
        .containsExactly(
            "<38;2;208;106;44>1</>",
            "<38;2;154;110;232>1</>",
            "<38;2;207;74;140>1</>",
            "<38;2;74;120;240>1</>");
  }

  @Test
  void aUsersThemeFallsBackOnTheDefaultAndYieldsToASingleColour() {
    Theme sea = Theme.of("sea", Map.of("Number", "rgb( 0, 120,200)", "string", "blue"));
    Dumper dumper = DUMPER.with("colors.string", "#112233").with(Option.THEME, sea);
    assertThat(Stream.of(1, "a", true).map(value -> legible(dumper.capture(value).ansi())))
        .containsExactly(
            "<38;2;0;120;200>1</>", "<38;2;17;34;51>\"a\"</>", "<38;2;31;151;166>true</>");
    assertThat(dumper.html(1)).contains("{--vd-s:#112233;--vd-n:#0078c8;}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"#12345", "'#-12345'", "rgb(1,2)", "rgb(0,0,256)", "rgb(0,0,-1)", "red;}</style>"})
  void whatIsNoColourIsRefused(String color) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DUMPER.with(Option.THEME, Theme.of("odd", Map.of("type", color))))
        .withMessageStartingWith(
            "Option theme cannot name \"odd\". Its colours are wrong: Option colors.type cannot be \""
                + color
                + "\". Use #rrggbb");
  }
}
