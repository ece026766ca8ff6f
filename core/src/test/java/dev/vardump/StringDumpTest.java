package dev.vardump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StringDumpTest {
  private static final String PAGE = "docs/strings.md";

  @Test
  void theDocsShowEachModeForAStringAndForItsBytes() {
    String text = "Ĝi";
    byte[] bytes = text.getBytes(UTF_8);
    String row = "| `%s` | `%s` | `%s` |\n";
    Docs.holds(
        PAGE,
        "modes",
        "| method | for `\"Ĝi\"` | for its UTF-8 bytes |\n|---|---|---|\n"
            + row.formatted("hex", StringDump.hex(text), StringDump.hex(bytes))
            + row.formatted("dec", StringDump.dec(text), StringDump.dec(bytes))
            + row.formatted("oct", StringDump.oct(text), StringDump.oct(bytes))
            + row.formatted("bin", StringDump.bin(text), StringDump.bin(bytes))
            + row.formatted("codes", StringDump.codes(text), StringDump.codes(bytes))
            + row.formatted("names", StringDump.names(text), StringDump.names(bytes)));
  }

  @Test
  void theDocsExampleIsReal() {
    // docs: example
    String text = "Ĝis! ☺";
    String codePoints = StringDump.hex(text);
    String bytes = StringDump.hex(text.getBytes(UTF_8));
    String literal = StringDump.quote(text);
    // end
    assertThat(List.of(codePoints, bytes, literal))
        .containsExactly(
            "11C 69 73 21 20 263A", "C4 9C 69 73 21 20 E2 98 BA", "\"\\u011cis! \\u263a\"");
    Docs.quotes(PAGE, "example", getClass());
    Docs.shows(PAGE, "example-output", String.join("\n", codePoints, bytes, literal));
  }

  @Test
  void aPairIsOneCodePointAndALoneSurrogateAnother() {
    assertThat(StringDump.codes("😀\ud83d\0")).isEqualTo("U+1F600 U+D83D U+0000");
    assertThat(StringDump.names("😀\n\u0378"))
        .isEqualTo("GRINNING FACE, LINE FEED (LF), UNASSIGNED U+0378");
  }

  @Test
  void nothingAndNullDoNotThrow() {
    assertThat(
            List.of(
                StringDump.hex(""),
                StringDump.names(new byte[0]),
                StringDump.dec((String) null),
                StringDump.bin((byte[]) null),
                StringDump.quote(null)))
        .containsExactly("", "", "null", "null", "null");
  }

  @Test
  void aQuotedStringCompilesToItself(@TempDir Path folder) throws Exception {
    StringBuilder text = new StringBuilder("\\u000a \\é \"\"\" */ 😀 \udc00 ");
    for (char c = 0; c < 0x300; c++) {
      text.append(c);
    }
    String source =
        "public class Copy { public static String text = %s; }"
            .formatted(StringDump.quote(text.toString()));
    try (URLClassLoader loader = Javac.loader(Javac.compile(folder, Map.of("Copy.java", source)))) {
      assertThat(loader.loadClass("Copy").getField("text").get(null)).isEqualTo(text.toString());
    }
  }
}
