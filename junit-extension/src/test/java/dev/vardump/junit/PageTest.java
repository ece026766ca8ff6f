package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Extremes;
import com.shop.Kinds;
import com.shop.Line;
import dev.vardump.Dumper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    List<String> lines = launch.output().lines().toList();
    return Path.of(URI.create(lines.get(lines.size() - 1).replace("Full report: ", "")));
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
    assertThat(textOf(page, "body")).contains("line = Line {sku: \"TEA\",quantity: 2,");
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
          .containsExactlyInAnyOrder("Kinds.Repeated.test-1.html", "Kinds.Repeated.test-2.html");
    }
  }

  @Test
  void awkwardTextStaysTextOnTheConsoleAndOnThePage() throws Exception {
    Launch launch = launch(Extremes.Awkward.class);
    assertThat(launch.output()).matches("[ -~\n]*");
    assertThat(pageOf(launch)).hasParent(folder);
    Document page = parse(pageOf(launch));
    assertThat(page.getElementsByTagName("script").getLength()).isZero();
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
  void aHugeStateTakesAScreenOrTwoAndThePageHasMore() throws IOException {
    Launch launch = launch(Extremes.Huge.class);
    List<String> reports = List.of(launch.output().split("(?<=\\.html\n)", 0));
    assertThat(reports)
        .hasSize(3)
        .allSatisfy(report -> assertThat(report.lines()).hasSizeBetween(30, 200))
        .allSatisfy(report -> assertThat(report).hasSizeLessThan(20_000))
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
