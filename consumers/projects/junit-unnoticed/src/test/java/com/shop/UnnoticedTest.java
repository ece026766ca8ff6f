package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case is a way in which a test could notice being watched. */
class UnnoticedTest {
  @TempDir static Path folder;
  static String unwatched;
  static Fork attached;

  @BeforeAll
  static void run() throws Exception {
    attached = Fork.start(folder, List.of(Fork.ON));
    unwatched = Fork.start(folder, List.of()).read("outcomes");
  }

  @Test
  void withoutTheExtensionOnlyTheCasesThatAreMeantToFailDo() {
    assertThat(unwatched.lines().filter(line -> !line.startsWith("SUCCESSFUL")))
        .allMatch(line -> line.matches("FAILED (fails|\\[2] ).*"))
        .hasSize(13);
    assertThat(unwatched.lines()).hasSizeGreaterThan(50);
  }

  @Test
  void everyOutcomeIsTheSameWhenTheAgentAttaches() throws Exception {
    assertThat(attached.read("outcomes")).isEqualTo(unwatched);
  }

  @Test
  void everyOutcomeIsTheSameWithJavaAgent() throws Exception {
    Fork fork = Fork.start(folder, List.of(Fork.ON, Fork.javaAgent()));
    assertThat(fork.read("outcomes")).isEqualTo(unwatched);
    assertThat(fork.read("err")).isEmpty();
    assertThat(withoutAddresses(fork)).isEqualTo(withoutAddresses(attached));
  }

  @Test
  void aTestThatIsCoveredAloneIsRewrittenLateAndStillHasItsLines() throws Exception {
    Fork fork = Fork.start(folder, List.of(), CoveredAlone.class.getName());
    assertThat(fork.read("outcomes")).startsWith("SUCCESSFUL test()");
  }

  private static String withoutAddresses(Fork fork) throws Exception {
    return fork.read("out").replaceAll("file:\\S+", "");
  }

  @Test
  void eachFailureIsReportedOnTheRealConsoleAndNoOther() throws Exception {
    String console = attached.read("out");
    assertThat(console.lines().filter(line -> line.contains(" failed"))).hasSize(13);
    assertThat(console).doesNotContain("Swallowed");
  }

  @Test
  void eachPageIsAttachedToItsTest() throws Exception {
    assertThat(attached.read("attached").lines())
        .hasSize(13)
        .allSatisfy(
            file -> assertThat(attached.folder().resolve(file)).content().contains(" failed"));
  }

  @Test
  void whatIsBehindALockIsNamedAndTheRestIsShown() throws Exception {
    assertThat(attached.read("out"))
        .contains(
            """
              queue = List <not read in time>
              limit = 3

            Could not read queue in time. Another thread may hold a lock that reading needs.
            """)
        .contains("  held = List(1) [ \"tea\" ]\n");
  }

  @Test
  void underATimeLimitTheReportSaysThatItReadLate() throws Exception {
    assertThat(attached.read("out"))
        .containsPattern(
            "read after the test's finally or close had run.\nFull report: .*failsUnderATimeLimit");
  }

  @Test
  void aReplacedExceptionKeepsTheTestsLineAndVariables() throws Exception {
    assertThat(attached.read("out"))
        .containsPattern("failsWithAnother\\(\\) failed at Handlers.java:\\d+\n.*assertEquals")
        .contains(
            """
            Local variables
              stock = 2

            An extension replaced the exception with java.lang.IllegalStateException.
            """);
  }

  @Test
  void aParameterizedClassNamesItsInvocationAndReportsItsSetUp() throws Exception {
    assertThat(attached.read("out"))
        .contains(
            "Parameters.OfClass[1].failsInOneInvocation() failed at",
            "Parameters.OfClass failed in @BeforeParameterizedClassInvocation setUp() at",
            "  doubled = 4\n");
  }
}
