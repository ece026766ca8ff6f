package dev.vardump.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.option.Option;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileFormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/config/every-form.vardump");

  @TempDir Path folder;

  private static ConfigLayers read(Path file) {
    return ConfigLayers.of(ConfigSource.of(file.toFile()), SystemProperties.NONE, List.of());
  }

  private ConfigLayers read(byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve(".vardump"), bytes));
  }

  private ConfigLayers read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  /** The problems, and then each value that differs from its default. */
  private String outcome(ConfigLayers layers, String caller) {
    StringBuilder outcome = new StringBuilder();
    layers.problems().forEach(problem -> outcome.append(problem).append('\n'));
    Settings settings = layers.settingsFor(caller);
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      if (!settings.get(row).equals(row.defaultValue())) {
        outcome.append(row.name() + " = " + row.write(settings) + "\n");
      }
    }
    settings
        .customColors()
        .forEach((style, rgb) -> outcome.append("%s %06x\n".formatted(style, rgb)));
    return outcome.toString().replace(folder + "/", "");
  }

  @Test
  void aStoredFileWithEveryFormKeepsItsMeaning() {
    assertThat(outcome(read(FIXTURE), "com.shop.billing.Invoices$Draft"))
        .isEqualTo(
            """
            max_depth = 5
            string_max = 3
            array_max = 7
            hash_max = 1
            string_overflow = «__SKIPPED__ € more»
            indent = "\t"
            index = false
            separator = ;
            hash_separator = " -> "
            sort_keys = true
            redact_keys = pin, *Iban
            reveal_keys = token, cookie
            name = a = b # c
            output = C:\\temp\\new\\dumps.log
            prefix = #
            theme = monokai
            STRING ff8800
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-16LE, false, CRLF",
    "UTF-32LE, true, LF",
    "windows-1252, false, CRLF"
  })
  void itReadsTheSameHoweverItIsSaved(String charset, boolean mark, String ends) throws Exception {
    String text =
        Files.readString(FIXTURE).replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
    ConfigLayers saved = read(((mark ? "\ufeff" : "") + text).getBytes(Charset.forName(charset)));
    assertThat(outcome(saved, "com.shop.A")).isEqualTo(outcome(read(FIXTURE), "com.shop.A"));
  }

  @Test
  void aLineAddedInAnotherEncodingDoesNotGarbleTheRest() throws Exception {
    Path file = Files.writeString(folder.resolve(".vardump"), "name\u00a0=\u00a0café\n");
    Files.write(file, "prefix = »".getBytes("windows-1252"), StandardOpenOption.APPEND);
    assertThat(outcome(read(file), "")).isEqualTo("name = café\nprefix = »\n");
  }

  @Test
  void whatTheOptionsCommandWritesCanBeReadBack() throws Exception {
    Settings settings = read(FIXTURE).settingsFor("");
    String written =
        OptionDefinition.all().stream()
            .map(row -> row.name() + " = " + row.write(settings))
            .collect(Collectors.joining("\n", "colors.string = #ff8800\n", "\n"));
    assertThat(outcome(read(written), "")).isEqualTo(outcome(read(FIXTURE), ""));
  }

  @Test
  void eachBadLineIsOneWarningAndTheOthersApply() throws Exception {
    String file =
        """
        max_dept = 4
        array_max = lots
        hash_max: 3
        hunter2
        prefix = "> " # arrow
        redact_keys = pin # the card's
        vardump.quiet = true
        enabled = false
        colors.strings = red
        colors.string = #ff00
        theme = a\033[2J
        string_max = 9
        [com.shop
        string_max = 1
        """;
    assertThat(outcome(read(file), "com.shop.A"))
        .isEqualTo(
            """
            .vardump:1: Unknown option "max_dept". Did you mean "max_depth"?
            .vardump:2: Option array_max cannot be "lots". Use a whole number from 0 to 2147483647.
            .vardump:3: Write name = value, [a.section] or # a comment.
            .vardump:4: Write name = value, [a.section] or # a comment.
            .vardump:5: The value starts with ", so end the line with one. A comment needs a line of its own.
            .vardump:6: A comment needs a line of its own. Move it, or put the value in quotes.
            .vardump:7: Leave out "vardump.", which only system properties start with.
            .vardump:8: This is a system property, not an option. Pass it to java as -Dvardump.enabled.
            .vardump:9: Unknown option "colors.strings". Did you mean "colors.string"? The labels are type, field, string, number, keyword, escape, reference, warning, comment.
            .vardump:10: Option colors.string cannot be "#ff00". Use #rrggbb, rgb(r,g,b) with parts up to 255, or one of black, blue, cyan, gray, green, grey, magenta, orange, purple, red, white, yellow.
            .vardump:11: Option theme cannot be "a\\u001b[2J". Use one of material, monokai, solarized, classic.
            .vardump:13: This section is skipped. Write one package or class, as in [com.shop.billing], alone on its line.
            string_max = 9
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "= [iban, name]",
        "= [\"iban\", \"name\"]",
        "= \"[iban, name]\"",
        "= ('iban', 'name')",
        "= {iban, name}",
        "= “iban, name”",
        "= ‘iban’, „name“",
        "= `iban`, `name`",
        "= \"iban\", name",
        "= iban,\u00a0name",
        "= iban\u200b,\u202fname",
        "= iban，name",
        "=> iban, name",
        "=> ['iban', 'name'],"
      })
  void aListIsReadAsItWasMeant(String rest) throws Exception {
    assertThat(outcome(read("redact_keys " + rest), "")).isEqualTo("redact_keys = iban, name\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          iban name              ~ iban name        ~ Put commas between names.
          iban|name              ~ iban|name        ~ Put commas between names.
          iban, name ; bank data ~ name ; bank data ~ Names take commas between them, and a comment needs a line of its own.
          iban;name              ~ iban;name        ~ Names take commas between them, and a comment needs a line of its own.
          .*iban.*               ~ .*iban.*         ~ A dot joins a type and its field, and only * stands for other text.
          [iban, name            ~ [iban            ~ Its "[" stands only for itself.
          ${KEYS}                ~ ${KEYS}          ~ Its "{" stands only for itself.
          > iban                 ~ > iban           ~ Its ">" stands only for itself.
          """)
  void aDoubtfulNameCountsAsWrittenWithAWarning(String list, String name, String cause)
      throws Exception {
    ConfigLayers layers = read("redact_keys = " + list);
    assertThat(layers.settingsFor("").get(Option.REDACT_KEYS)).containsExactly(list.split(", "));
    assertThat(outcome(layers, ""))
        .startsWith(
            ".vardump:1: In redact_keys, \"%s\" is read as one name. %s If it is one name, put it in quotes.\n"
                .formatted(name, cause));
  }

  @Test
  void aNameInAnotherCodePageIsAWarning() throws Exception {
    assertThat(outcome(read("redact_keys = счёт".getBytes("windows-1251")), ""))
        .contains("It seems to be in another encoding. Save the file in UTF-8.");
    assertThat(outcome(read("redact_keys = größe".getBytes("windows-1252")), ""))
        .isEqualTo("redact_keys = größe\n");
  }

  @Test
  void unusualNamesNeedNoMoreThanQuotes() throws Exception {
    String line =
        "redact_keys = \"card holder\", user[iban], [0], X-Pin, dc:id, Payee.iban, größe\n";
    assertThat(outcome(read(line), "")).isEqualTo(line);
  }

  @Test
  void aSlipDoesNotSendTheDumpsToANewFile() throws Exception {
    for (String line : List.of("output => \"stdout\",", "output => stdout", "output = “stdout”")) {
      assertThat(outcome(read(line), "")).isEqualTo("output = stdout\n");
    }
    for (String line :
        List.of(
            "output = stdout,",
            "output = stdout.",
            "output = ｓｔｄｏｕｔ",
            "output = stdout ; for now")) {
      assertThat(outcome(read(line), ""))
          .isEqualTo(
              ".vardump:1: Write stdout with nothing after it, or put the name of a file in quotes.\n");
    }
    assertThat(outcome(read("output = stdout.log\nprefix =>>\nseparator =>,"), ""))
        .isEqualTo("separator = >,\noutput = stdout.log\nprefix = >>\n");
  }

  @Test
  void maskingThatWouldApplyNowhereIsAWarning() throws Exception {
    String file =
        """
        redact_keys = iban
        redact_keys = name
        [vardump]
        array_max = 1
        redact_keys = pin
        [shop.*]
        redact_keys = pin
        """;
    assertThat(outcome(read(file), "shop.Cart"))
        .isEqualTo(
            """
            .vardump:2: This replaces the earlier redact_keys. To keep both, list all names on one line.
            .vardump:5: Under [vardump], redact_keys applies only to calls from a package or class of that name. Move it above the first header, or write [vardump.*] if that is meant.
            redact_keys = pin
            """);
  }

  @Test
  void aSectionCoversWholeNamesOnly() throws Exception {
    ConfigLayers layers = read("[com.shop]\narray_max = 1\n");
    assertThat(outcome(layers, "com.shop.Cart")).isEqualTo("array_max = 1\n");
    assertThat(outcome(layers, "com.shopping.Cart")).isEmpty();
  }

  @Test
  void someOtherFileDoesNotFloodTheTerminal() throws Exception {
    List<String> lines =
        outcome(read("server.port = 80\n".repeat(5000) + "array_max = 1\n"), "").lines().toList();
    assertThat(lines)
        .hasSize(22)
        .endsWith(".vardump: More lines are wrong (4980). Is it the right file?", "array_max = 1");
  }

  @Test
  void whatIsNoSmallTextFileIsRefusedWhole() throws Exception {
    String refused = ".vardump: The file was not read. ";
    assertThat(outcome(read("quiet = true\n#" + "x".repeat(1 << 20)), ""))
        .isEqualTo(refused + "It is over 1 MB. Check that it is the right file.\n");
    assertThat(outcome(read(new byte[] {'P', 'K', 3, 4, 0, 0}), ""))
        .isEqualTo(refused + "It is not text. Save it as plain text in UTF-8.\n");
    assertThat(outcome(read(Files.createDirectory(folder.resolve("folder.vardump"))), ""))
        .isEqualTo("folder" + refused + "Check that it is a plain file that this user may read.\n");
  }
}
