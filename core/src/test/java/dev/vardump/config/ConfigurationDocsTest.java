package dev.vardump.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Show;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import dev.vardump.Javac;
import dev.vardump.Jvm;
import dev.vardump.cli.Main;
import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationDocsTest {
  private static final String PAGE = "docs/configuration.md";
  private static final String FILE =
      """
      # For the whole project
      max_depth = 4
      hash_separator = " -> "
      prefix = "// "

      [com.shop.billing]
      array_max = 3""";

  @TempDir Path folder;

  @Test
  void theFirstExampleIsReal() throws Exception {
    String program =
        """
        package com.shop.billing;

        import dev.vardump.Dump;
        import java.util.List;
        import java.util.Map;

        public class Invoice {
          public static void main(String[] args) {
            List<Integer> cents = List.of(1990, 500, 250, 1200);
            Map<String, String> payer = Map.of("name", "Mira", "password", "hunter2");
            Dump.p(cents);
            Dump.all(payer, payer.get("password"));
          }
        }""";
    Jvm jvm = new Jvm(folder).file("project/.vardump", FILE).onClassPath("project/classes");
    Javac.compile(folder.resolve("project"), Map.of("Invoice.java", program));
    Docs.shows(PAGE, "file", FILE);
    Docs.shows(PAGE, "program", program);
    Docs.shows(PAGE, "printed", jvm.run(jvm.process("com.shop.billing.Invoice")).err().strip());
  }

  @Test
  void theListOfOptionsIsReal() throws Exception {
    Jvm jvm = new Jvm(folder).file("project/.vardump", FILE).option("-Dvardump.hash_max=10");
    List<String> lines = jvm.run(Main.class, "options", "com.shop.billing").out().lines().toList();
    Docs.shows(
        PAGE,
        "options",
        "$ java -Dvardump.hash_max=10 -jar vardump-core.jar options com.shop.billing | head -8\n"
            + String.join("\n", lines.subList(0, 8)));
  }

  @Test
  void theWarningIsReal() throws Exception {
    Jvm jvm = new Jvm(folder).file("project/.vardump", FILE.replace("max_depth", "max_dept"));
    Docs.shows(PAGE, "warning", jvm.run(Show.class, "text").err().strip());
  }

  @Test
  void theThemeIsReal() {
    // docs: theme
    Theme sea = Theme.of("sea", Map.of("string", "#1f8a70", "number", "rgb(0, 120, 200)"));
    Dumper dumper = Dumper.defaults().with(Option.THEME, sea);
    // end
    assertThat(dumper.capture(1).ansi()).isEqualTo("\033[38;2;0;120;200m1\033[0m");
    Docs.quotes(PAGE, "theme", getClass());
  }
}
