package dev.vardump.junit.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildIndexTest {
  private static final BuildIdentity MONDAY = new BuildIdentity("maven-7", 1_000, "unit");

  @TempDir Path directory;

  private BuildIndex launch(BuildIdentity build) throws IOException {
    BuildIndex index = new BuildIndex(directory, build);
    index.load();
    return index;
  }

  private static void fail(BuildIndex index, String test, String cause, int pageSize) {
    String report = test + " failed\n" + "x = 1\n".repeat(200) + "Full report";
    ListedFailure details = new ListedFailure(cause, test, test + ".html", pageSize, report);
    index.add(test, cause, index.hasRoomFor(test, cause) ? details : null);
  }

  private void launchAndFail(BuildIdentity build, String test) throws IOException {
    BuildIndex index = launch(build);
    fail(index, test, "cause", 100);
    index.save(List.of());
  }

  private String markdown() throws IOException {
    return Files.readString(directory.resolve("failures.md"));
  }

  @Test
  void launchesOfOneBuildAreListedTogetherDespiteClockDrift() throws IOException {
    launchAndFail(MONDAY, "first");
    launchAndFail(new BuildIdentity("maven-7", 2_000, "integration"), "second");
    assertThat(markdown()).startsWith("# 2 failures, 1 cause\n").contains("first", "second");
  }

  @Test
  void anotherProcessOrAReusedProcessIdIsAnotherBuild() throws IOException {
    launchAndFail(MONDAY, "first");
    launchAndFail(new BuildIdentity("maven-8", 1_000, "unit"), "second");
    assertThat(markdown()).startsWith("# 1 failure,").contains("second");
    launchAndFail(new BuildIdentity("maven-8", 60_000, "unit"), "third");
    assertThat(markdown()).startsWith("# 1 failure,").contains("third");
  }

  @Test
  void anEarlierBuildsFailuresAreGoneAsSoonAsALaunchStarts() throws IOException {
    launchAndFail(MONDAY, "first");
    assertThat(IndexFiles.mayListFailures(directory)).isTrue();
    launch(new BuildIdentity("maven-8", 1_000, "unit"));
    assertThat(markdown()).isEqualTo("# No failures\n");
    assertThat(directory.resolve("index.html")).content().doesNotContain("first.html");
    assertThat(IndexFiles.mayListFailures(directory)).isFalse();
  }

  @Test
  void launchesOfAnUnknownToolAreListedTogetherOnlyIfTheyOverlap() throws IOException {
    long now = System.currentTimeMillis();
    BuildIndex slow = launch(BuildTools.unknownBuild(now - 2));
    launchAndFail(BuildTools.unknownBuild(now - 1), "quick");
    fail(slow, "slow", "cause", 100);
    slow.save(List.of());
    assertThat(markdown()).contains("quick", "slow");
    launchAndFail(BuildTools.unknownBuild(System.currentTimeMillis()), "later");
    assertThat(markdown()).startsWith("# 1 failure,").contains("later");
  }

  @Test
  void aTestIsFlakyOnlyIfItPassesInTheStepWhereItFailed() throws IOException {
    launchAndFail(MONDAY, "test");
    launch(new BuildIdentity("maven-7", 1_000, "other JDK")).save(List.of("test"));
    assertThat(markdown()).doesNotContain("flaky");
    BuildIndex rerun = launch(MONDAY);
    assertThat(rerun.expectsReruns()).isTrue();
    rerun.save(List.of("test", "another"));
    assertThat(markdown()).startsWith("# 1 failure, 1 cause, 1 flaky\n").contains("is flaky");
    assertThat(directory.resolve("index.html")).content().contains("flaky: passed on a rerun");
  }

  @Test
  void tenThousandFailuresInManyLaunchesAreCountedOnceAndMostlyLeftOut() throws IOException {
    for (int fork = 0; fork < 6; fork++) {
      BuildIndex index = launch(MONDAY);
      // The last launch reruns the first one's tests.
      for (int i = fork % 5 * 2_000; i < (fork % 5 + 1) * 2_000; i++) {
        fail(index, "test" + i, "cause" + i % 50, 100);
      }
      index.save(List.of());
    }
    assertThat(markdown())
        .startsWith("# 10000 failures, 50 causes\n\nLeft out to limit disk use: 9500 failures.")
        .contains("Left out to keep this file short: ", "` cause0 `", "` cause49 `")
        .hasSizeLessThan(FailuresMarkdown.MAX_BYTES + 1_000);
    assertThat(directory.resolve("index.html")).content().contains("and 190 more");
    assertThat(Files.size(directory.resolve(".launches/failures"))).isLessThan(2_000_000);
  }

  @Test
  void largePagesUseUpTheRoomSooner() throws IOException {
    BuildIndex index = launch(MONDAY);
    for (int i = 0; i < 10; i++) {
      fail(index, "test" + i, "cause", 5_000_000);
    }
    index.save(List.of());
    assertThat(markdown()).contains("Left out to limit disk use: 6 failures.");
  }

  @Test
  void aHalfWrittenListCostsOnlyWhatWasLost() throws IOException {
    launchAndFail(MONDAY, "first");
    launchAndFail(MONDAY, "second");
    Path saved = directory.resolve(".launches/failures");
    Files.write(saved, Arrays.copyOf(Files.readAllBytes(saved), (int) Files.size(saved) - 9));
    launchAndFail(MONDAY, "third");
    assertThat(markdown()).startsWith("# 2 failures,").contains("first", "third");
  }
}
