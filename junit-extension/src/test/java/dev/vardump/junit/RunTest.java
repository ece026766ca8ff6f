package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import com.shop.Many;
import dev.vardump.junit.run.LaunchRecord;
import dev.vardump.junit.run.RunIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said of a whole run: each cause once, and an index. */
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
        .replaceFirst("(?s).*<body>\n", "")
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
    assertThat(index())
        .isEqualTo(
            """
            6 failures, 2 causes
            5 ArithmeticException: / by zero (Pricing.java:12)
            Many.OneCause.first() [1] failed at Many.java:21
            Many.OneCause.first() [2] failed at Many.java:21
            Many.OneCause.first() [3] failed at Many.java:21
            Many.OneCause.second() [1] failed at Many.java:26
            Many.OneCause.second() [2] failed at Many.java:26
            1 AssertionFailedError: expected: &lt;1&gt; but was: &lt;2&gt; (Many.java:31)
            Many.OneCause.other() failed at Many.java:31
            """);
  }

  @Test
  void noPageOfAnEarlierRunIsListed() throws IOException {
    launch(Many.OneCause.class, "same_thread");
    launch(Kinds.Inherited.class, "same_thread");
    assertThat(index()).startsWith("1 failure, 1 cause\n").doesNotContain("OneCause");
    assertThat(launch(Many.Passing.class, "same_thread").output()).isEmpty();
    assertThat(index()).isEqualTo("No failures\n");
  }

  @Test
  void aRunWithoutFailuresWritesNothing() {
    launch(Many.Passing.class, "same_thread");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void launchesAreOneRunIfTheirBuildIsOrIfTheyOverlap() throws IOException {
    write("", 0, 10, "stale");
    write("", 20, 30, "early");
    write("", 25, 50, "long");
    write("", 40, 60, "late");
    assertThat(index()).contains("early", "long", "late").doesNotContain("stale");
    write("monday", 70, 80, "first");
    write("monday", 90, 99, "second");
    assertThat(index()).startsWith("2 failures").contains("first", "second");
    write("tuesday", 95, 110, "third");
    assertThat(index()).startsWith("1 failure,");
  }

  private void write(String build, long start, long end, String name) throws IOException {
    RunIndex.Entry failure = new RunIndex.Entry("cause", "summary", name, name + ".html");
    RunIndex.write(folder, new LaunchRecord(build, start, end, List.of(failure)));
  }
}
