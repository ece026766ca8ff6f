package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Extremes;
import com.shop.Kinds;
import com.shop.Line;
import com.shop.Statements;
import com.shop.Verifying;
import dev.vardump.Dumper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PageTest {
  @TempDir Path folder;

  private Launch launch(Class<?> tests) {
    return Launch.of(tests, "vardump.junit.directory=" + folder);
  }

  private static Path pageOf(Launch launch) {
    return Path.of(URI.create(launch.output().replaceFirst("(?s).*Full report: (\\S+).*", "$1")));
  }

  private static Document parse(Path page) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(page.toFile());
  }

  private static String textOf(Document page, String tag) {
    return page.getElementsByTagName(tag).item(0).getTextContent();
  }

  @Test
  void theReportEndsWithTheAddressOfAPageThatHoldsItAll() throws Exception {
    Path file = pageOf(Launch.of(Kinds.InjectedSoft.class));
    assertThat(file).hasParent(Path.of("target/vardump").toAbsolutePath());
    Document page = parse(file);
    assertThat(textOf(page, "h1")).startsWith("Kinds.InjectedSoft.test(SoftAssertions) failed at");
    assertThat(textOf(page, "pre")).contains("| softly.assertThat(line)");
    assertThat(textOf(page, "table")).isEqualTo("quantity3->2");
    assertThat(textOf(page, "body")).contains("line = Line { sku: \"TEA\", quantity: 2,");
  }

  @Test
  void thePageHasTheMessageTheTestAndTheTraceFolded() throws Exception {
    Path file = pageOf(Launch.ofMethod(Statements.class, "calls"));
    assertThat(textOf(parse(file), "div"))
        .isEqualTo("org.opentest4j.AssertionFailedError: expected: <true> but was: <false>");
    int first = Fixtures.line(Statements.class, "void calls()") - 1;
    assertThat(
            textOf(
                parse(
                    pageOf(
                        Launch.ofMethod(Statements.class, "calls", "vardump.junit.calls=false"))),
                "figure"))
        .isEqualTo(
            ("Statements.java:%5$d%1$d@Test%2$dvoid calls() {"
                    + "%3$d  Parser parser = new Parser(\"id;name \");%4$d  String name = \" name\";"
                    + "%5$d  assertTrue(parser.headers().containsKey(name.trim()));%6$d}")
                .formatted(first, first + 1, first + 2, first + 3, first + 4, first + 5));
    assertThat(Files.readString(file))
        .contains("<tr class=\"failed\"><th>" + (first + 4) + "<")
        .containsPattern(
            "(?s)<details class=\"fold\"><summary>Stack trace.*at com.shop.Statements.calls");
  }

  @Test
  void noPageSpellsOutASecretInItsMessageSourceOrExpressions() throws IOException {
    String output = launch(Statements.class).output() + launch(Verifying.class).output();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        output += Files.readString(file);
      }
    }
    assertThat(output.toLowerCase(Locale.ROOT))
        .contains("login.password()")
        .doesNotContain("hunter2", "hunter3", "swordfish", " 4711");
  }

  @Test
  void thePageOffersTheActualValueAsSource() throws Exception {
    Document page = parse(pageOf(launch(Kinds.InjectedSoft.class)));
    assertThat(page.getElementsByTagName("pre").item(1).getTextContent())
        .isEqualTo(Dumper.defaults().with("name", "expected").source(new Line("TEA", 2, "4.50")));
  }

  @Test
  void sourceDoesNotShowWhatAClassKeepsOutOfItsDumps() throws IOException {
    assertThat(Files.readString(pageOf(launch(Extremes.SelfDescribed.class))))
        .contains("ends in 22", "// Not written, since a filter, toDump or an option")
        .doesNotContain("40002222");
  }

  @Test
  void eachFailedTestHasItsOwnPageUnderTheSameNameOnEveryRun() throws IOException {
    launch(Kinds.Repeated.class);
    launch(Kinds.Repeated.class);
    try (Stream<Path> pages = Files.list(folder)) {
      assertThat(pages.map(page -> page.getFileName().toString().replaceAll("-\\w{8}\\.", ".")))
          .containsExactlyInAnyOrder(
              "Kinds.Repeated.test-1.html",
              "Kinds.Repeated.test-2.html",
              "index.html",
              "failures.md",
              ".launches");
    }
  }

  @Test
  void awkwardTextStaysTextOnTheConsoleAndOnThePage() throws Exception {
    Launch launch = launch(Extremes.Awkward.class);
    assertThat(launch.output()).matches("[ -~\n]*");
    assertThat(pageOf(launch)).hasParent(folder);
    Document page = parse(pageOf(launch));
    assertThat(page.getElementsByTagName("script").getLength()).isOne();
    assertThat(textOf(page, "script")).doesNotContain("alert(1)");
    assertThat(textOf(page, "h1")).contains("</pre><script>alert(1)</script>]]>");
  }

  @Test
  void noSecretIsOnTheConsoleOrOnThePage() throws IOException {
    Launch launch = launch(Extremes.Secrets.class);
    assertThat(launch.output() + Files.readString(pageOf(launch)))
        .doesNotContain("hunter2", "swordfish", "4711")
        .contains("apiKey = null", "pin = <redacted>", "typed = <redacted>");
  }

  @Test
  void aHugeStateTakesFortyLinesAndThePageHasMore() throws IOException {
    Launch launch = launch(Extremes.Huge.class);
    List<String> reports = List.of(launch.output().split("(?<=\\.html\n)", 0)).subList(0, 3);
    assertThat(reports)
        .allSatisfy(report -> assertThat(report.strip().lines()).hasSizeBetween(25, 40))
        .allSatisfy(report -> assertThat(report).hasSizeLessThan(4000))
        .anySatisfy(report -> assertThat(report).contains("expected = ", "actual = ", "last = 42"))
        .anySatisfy(report -> assertThat(report).containsPattern("skipping 4\\d\\d failures"));
    try (Stream<Path> pages = Files.list(folder)) {
      Path large = pages.filter(page -> page.toString().contains("largeValues")).toList().get(0);
      assertThat(Files.readString(large)).contains("S99");
      assertThat(launch.output().split("largeValues", -1)[1]).doesNotContain("S99");
    }
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOnlyThePage() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThat(Launch.of(Kinds.Inherited.class, "vardump.junit.directory=" + file).output())
        .contains("  size = 1\n", "The page was not written (")
        .endsWith("). Set vardump.junit.directory to a folder that can be written.\n");
  }
}
