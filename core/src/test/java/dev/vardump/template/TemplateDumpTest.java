package dev.vardump.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonParser;
import dev.vardump.Dumper;
import dev.vardump.StringDump;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.render.Format;
import dev.vardump.render.html.PathSyntax;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateDumpTest {
  /** An engine with no objects of its own. */
  private static final EngineAdapter PLAIN =
      new EngineAdapter() {
        private final Filter none = value -> null;

        @Override
        public Filter filter() {
          return none;
        }

        @Override
        public Object unwrap(Object value) {
          return value;
        }
      };

  private static final String HOSTILE = "*/ </script></style><!-- ]]> \" \\ \u2028 \0 \n <b>&";

  private Dumper dumper = Dumper.defaults();
  private OutputContext destination = OutputContext.TEXT;

  private String dump(String expression, Object value, Object... namesAndValues) {
    TemplateOptions options = new TemplateOptions();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options.set((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    TemplateDump dump =
        DumpSwitch.on(dumper)
            .begin(PLAIN, options, destination, new PageDumps(PathSyntax.FREEMARKER));
    dump.add(expression, value);
    return dump.write();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          text  | s = "Ĝi"
          json  | "Ĝi"
          brief | s: "Ĝi"
          hex   | s = 11C 69
          dec   | s = 284 105
          oct   | s = 434 151
          bin   | s = 100011100 1101001
          codes | s = U+011C U+0069
          names | s = LATIN CAPITAL LETTER G WITH CIRCUMFLEX, LATIN SMALL LETTER I
          quote | s = "\\u011ci"
          """)
  void eachFormatHasItsOwnForm(String format, String expected) {
    assertThat(dump("s", "Ĝi", "format", format)).isEqualTo(expected);
  }

  @Test
  void aStringModeTakesBytesAndCharactersAndLeavesOtherValuesAsText() {
    assertThat(dump("b", "Ĝ".getBytes(UTF_8), "format", "hex")).isEqualTo("b = C4 9C");
    assertThat(dump("c", 'A', "format", "hex")).isEqualTo("c = 41");
    assertThat(dump("e", "", "format", "hex")).isEqualTo("e = \"\"");
    assertThat(dump("n", null, "format", "hex")).isEqualTo("n = null");
    assertThat(dump("l", List.of("A"), "format", "hex")).isEqualTo("l = List(1) [ \"A\" ]");
    assertThat(dump("d", new BigDecimal("10"), "format", "hex")).isEqualTo("d = BigDecimal 10");
  }

  @Test
  void aStringModeIsCutAsAStringIs() {
    assertThat(
            dump(
                "s",
                "a".repeat(1_000_000) + "z",
                "format",
                "hex",
                "string_max",
                4,
                "string_preserve",
                "extremes"))
        .isEqualTo("s = 61 61(...skipping 999997 chars...)61 7A\n(shortened by string_max = 4)");
  }

  @Test
  void aStringModeKeepsTheMaskInsideAUrl() {
    assertThat(dump("url", "db://u:pw@h", "format", "hex"))
        .isEqualTo("url = 64 62 3A 2F 2F 75 3A <redacted> 40 68");
  }

  @ParameterizedTest
  @EnumSource(value = Format.class, names = "SOURCE", mode = EnumSource.Mode.EXCLUDE)
  void noFormatShowsASecret(Format format) {
    String secret = "hunter2";
    List<String> dumps =
        List.of(
            dump("user.password", secret, "format", format),
            dump("password", secret.getBytes(UTF_8), "format", format, "label", "x"),
            dump("password?trim", secret, "format", format, "label", "x"),
            dump("x", secret, "format", format, "label", "api key"),
            dump("link", "https://shop.test/?token=" + secret, "format", format),
            dump("link", URI.create("https://u:" + secret + "@shop.test"), "format", format));
    assertThat(dumps)
        .allSatisfy(
            dump ->
                assertThat(dump)
                    .contains("redacted")
                    .doesNotContain(
                        secret,
                        StringDump.hex(secret),
                        StringDump.dec(secret),
                        StringDump.oct(secret),
                        StringDump.bin(secret),
                        StringDump.codes(secret),
                        StringDump.names(secret)));
  }

  @Test
  void anExpressionIsMaskedByTheApplicationsOwnNamesAndNotForMentioningASecret() {
    dumper = dumper.with("redact_keys", "iban").with("reveal_keys", "token");
    assertThat(dump("iban?trim", "NZ1")).isEqualTo("iban?trim = <redacted>");
    assertThat(dump("token + n", "if1")).isEqualTo("token + n = \"if1\"");
    assertThat(dump("secret.owner + x", "Ana")).isEqualTo("secret.owner + x = \"Ana\"");
    assertThat(dump("password?length", 7)).isEqualTo("password?length = 7");
  }

  @ParameterizedTest
  @EnumSource(value = Format.class, names = "SOURCE", mode = EnumSource.Mode.EXCLUDE)
  void nothingBreaksOutOfAScriptAStylesheetOrJson(Format format) {
    Object value = format == Format.QUOTE ? HOSTILE : Map.of(HOSTILE, HOSTILE);
    for (OutputContext place :
        List.of(OutputContext.JAVASCRIPT, OutputContext.CSS, OutputContext.JSON)) {
      destination = place;
      String dump = dump(HOSTILE, value, "format", format);
      assertThat(dump).doesNotContain("</", "<!--", "]]>", "\u2028");
      if (place == OutputContext.JSON
          || (place == OutputContext.JAVASCRIPT && format == Format.JSON)) {
        assertThat(JsonParser.parseString(dump).toString()).contains("/script");
      } else {
        assertThat(dump).startsWith("/* ");
        assertThat(dump.indexOf("*/")).isEqualTo(dump.length() - 2);
      }
    }
  }

  @Test
  void textInJsonIsOneStringWithTheSameCharacters() {
    String text = dump("v", List.of(HOSTILE), "format", "ansi");
    destination = OutputContext.JSON;
    assertThat(JsonParser.parseString(dump("v", List.of(HOSTILE), "format", "ansi")).getAsString())
        .isEqualTo(text);
  }

  @Test
  void aTemplateMaySetHowThingsLookAndALimitButNothingElse() {
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      if (row.access() == OptionDefinition.Access.APPLICATION_ONLY) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> new TemplateOptions().set(row.name(), row.defaultValue()))
            .withMessageStartingWith("A template may not set " + row.name() + ",");
      } else if (row.access() == OptionDefinition.Access.LIMIT) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> new TemplateOptions().set(row.name(), " +00"))
            .withMessageStartingWith("A template may not lift a limit");
      } else {
        assertThat(dump("n", 1, row.name(), row.defaultValue())).isEqualTo("n = 1");
      }
    }
  }
}
