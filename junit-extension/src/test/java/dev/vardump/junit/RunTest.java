package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import com.shop.Many;
import com.shop.Runs;
import com.shop.Surroundings;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a whole run prints and writes: the limits on reports, the index and failures.md. */
class RunTest {
  @TempDir Path folder;

  private Launch launch(Class<?> tests, String mode) {
    return Launch.of(
        tests,
        "vardump.junit.directory=" + folder,
        "junit.jupiter.execution.parallel.enabled=true",
        "junit.jupiter.execution.parallel.mode.default=" + mode);
  }

  private String index() throws IOException {
    return Files.readString(folder.resolve("index.html"))
        .replaceFirst("(?s).*<h1>", "")
        .replaceAll("</(h1|h2|p|div)>", "\n")
        .replaceAll("<[^>]*>", "")
        .replaceAll("\n+", "\n");
  }

  private static List<Integer> lengthsOfReports(Launch launch) {
    return List.of(launch.output().split("(?<=\\.html\n)", 0)).stream()
        .filter(report -> report.contains("Full report: "))
        .map(report -> (int) report.strip().lines().count())
        .toList();
  }

  @Test
  void afterThreeWithOneCauseAReportIsItsHeadingAndItsLink() {
    assertThat(lengthsOfReports(launch(Many.OneCause.class, "concurrent")))
        .hasSize(6)
        .filteredOn(lines -> lines == 2)
        .hasSize(2);
  }

  @Test
  void soIsEveryReportAfterFifty() {
    List<Integer> lengths = lengthsOfReports(launch(Many.EachItsOwn.class, "same_thread"));
    assertThat(lengths.subList(0, 50)).allMatch(lines -> lines > 2);
    assertThat(lengths.subList(50, 52)).containsExactly(2, 2);
  }

  @Test
  void theIndexGroupsFailuresByCauseAndIsNamedOnceAtTheEnd() throws IOException {
    assertThat(launch(Many.OneCause.class, "concurrent").output())
        .containsOnlyOnce("index.html")
        .endsWith("\nAll failures: " + folder.resolve("index.html").toUri() + "\n");
    assertThat(Fixtures.withoutLineNumbers(index()))
        .isEqualTo(
            """
            6 failures, 2 causes
            5 ArithmeticException: / by zero (Pricing.java:#)
            Many.OneCause.first() [1] failed at Many.java:#
            Many.OneCause.first() [2] failed at Many.java:#
            Many.OneCause.first() [3] failed at Many.java:#
            Many.OneCause.second() [1] failed at Many.java:#
            Many.OneCause.second() [2] failed at Many.java:#
            1 AssertionFailedError: expected: &lt;1&gt; but was: &lt;2&gt; (Many.java:#)
            Many.OneCause.other() failed at Many.java:#
            """);
  }

  @Test
  void noPageOfAnEarlierRunIsListed() throws IOException {
    launch(Many.OneCause.class, "same_thread");
    launch(Kinds.Inherited.class, "same_thread");
    assertThat(index()).startsWith("1 failure, 1 cause\n").doesNotContain("OneCause");
    assertThat(launch(Many.Passing.class, "same_thread").output()).isEmpty();
    assertThat(index()).isEqualTo("No failures\n");
    assertThat(folder.resolve("failures.md")).hasContent("# No failures");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Surroundings.FieldInitializer.class,
        Surroundings.EarlierBeforeAll.class,
        Surroundings.EarlierBeforeEach.class,
        Surroundings.LaterClose.class
      })
  void aFailureOutsideTheExtensionsCallbacksIsReportedAndListed(Class<?> tests) throws IOException {
    Launch launch = launch(tests, "same_thread");
    assertThat(launch.output()).containsOnlyOnce("Full report: ");
    assertThat(index())
        .startsWith("1 failure, 1 cause\n")
        .contains(tests.getSimpleName(), launch.failure().getClass().getSimpleName());
  }

  @Test
  void aLauncherThatATestStartsLeavesTheIndexToTheEnclosingRun() {
    assertThat(launch(Surroundings.StartsALauncher.class, "same_thread").output()).isEmpty();
    assertThat(folder.toFile().list()).singleElement().asString().startsWith("Runs.Unequal.test");
  }

  @Test
  void anIndexThatAnotherCopyOfVardumpHasLockedDoesNotCostTheReport() throws IOException {
    Path saved = Files.createDirectory(folder.resolve(".launches")).resolve("failures");
    try (RandomAccessFile file = new RandomAccessFile(saved.toFile(), "rw")) {
      var unused = file.getChannel().lock();
      assertThat(launch(Runs.Unequal.class, "same_thread").output())
          .contains("total = 7", "The index was not written (");
    }
  }

  @Test
  void aRunWithoutFailuresWritesNothing() {
    launch(Many.Passing.class, "same_thread");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void assertionsInASharedHelperAreSeparateCauses() throws IOException {
    assertThat(lengthsOfReports(launch(Runs.SharedHelper.class, "same_thread")))
        .hasSize(5)
        .allMatch(lines -> lines > 2);
    assertThat(index())
        .startsWith("5 failures, 5 causes\n")
        .contains(
            Fixtures.location(Runs.class, "assertTrue(valid)")
                + ", from "
                + Fixtures.location(Runs.class, "check(\"lid\""));
  }

  @Test
  void failuresMdHasEachConsoleReportUnderItsCause() throws IOException {
    String output = launch(Many.OneCause.class, "same_thread").output();
    String markdown = Files.readString(folder.resolve("failures.md"));
    assertThat(markdown)
        .startsWith("# 6 failures, 2 causes\n\n## 5 failures: ` ArithmeticException: / by zero (")
        .contains("\n## 1 failure: ` AssertionFailedError: ");
    assertThat(List.of(output.split("(?<=\\.html\n)", 0)).subList(0, 6))
        .allSatisfy(report -> assertThat(markdown).contains("```text" + report + "```\n"));
  }

  @Test
  void aTestsTextCannotEndItsCodeBlock() throws IOException {
    launch(Runs.Markdown.class, "same_thread");
    assertThat(Files.readString(folder.resolve("failures.md")))
        .containsPattern("\n## 1 failure: `{5} IllegalStateException: `<b>` .* `{5}\n\n`{5}text\n")
        .endsWith(".html\n`````\n");
  }

  @Test
  void failuresBeyondTheLimitGetNoPageAndLeaveRoomForOtherCauses() throws IOException {
    assertThat(launch(Runs.MoreThanTheLimit.class, "same_thread").output().lines())
        .filteredOn("No page was written, to limit this build's disk use."::equals)
        .hasSize(3);
    assertThat(folder.toFile().list()).filteredOn(name -> name.startsWith("Runs.")).hasSize(101);
    assertThat(index()).contains("104 failures, 2 causes", "and 3 more", "last() failed");
  }

  @Test
  void aDirectoryThatCannotBeWrittenCostsOneWarning() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    for (String directory : List.of(file.toString(), "no\0path")) {
      Launch launch = Launch.of(Runs.SharedHelper.class, "vardump.junit.directory=" + directory);
      assertThat(launch.output())
          .containsOnlyOnce("Set vardump.junit.directory to a folder that can be written.")
          .contains("check(\"tea\"", "check(\"lid\"");
      assertThat(launch.results()).hasSize(5);
    }
  }

  @Test
  void anIndexThatCannotBeWrittenIsReported() throws IOException {
    Files.createDirectory(folder.resolve("index.html"));
    assertThat(launch(Runs.Unequal.class, "same_thread").output())
        .contains("Full report: ", "The index was not written (")
        .doesNotContain("All failures");
  }
}
