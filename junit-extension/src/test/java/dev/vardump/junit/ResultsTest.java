package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.TestExecutionResult.Status.ABORTED;
import static org.junit.platform.engine.TestExecutionResult.Status.FAILED;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import com.shop.Kinds;
import com.shop.Results;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class ResultsTest {
  @Test
  void testsThatDoNotFailPrintNothingAndRenderNothing() {
    Launch launch = Launch.of(Results.Quiet.class);
    assertThat(launch.output()).isEmpty();
    assertThat(launch.statuses())
        .containsExactlyInAnyOrder(SUCCESSFUL, SUCCESSFUL, SUCCESSFUL, SUCCESSFUL, ABORTED);
    assertThat(Results.RENDERINGS).hasValue(0);
  }

  @Test
  void theVeryExceptionComesOutUntouched() {
    assertThat(Launch.of(Results.ThrowsShared.class).failure())
        .isSameAs(Results.SHARED)
        .hasNoCause()
        .hasNoSuppressedExceptions();
  }

  @Test
  void anIdeStillGetsTheExpectedAndActualValues() {
    AssertionFailedError error = (AssertionFailedError) Launch.of(Kinds.Inherited.class).failure();
    assertThat(error.getExpected().getValue()).isEqualTo(0);
    assertThat(error.getActual().getValue()).isEqualTo(1);
  }

  @Test
  void aStackOverflowComesOutAsItselfWithBothEndsOfTheRecursion() {
    Launch launch = Launch.of(Kinds.Overflow.class);
    assertThat(launch.failure()).isInstanceOf(StackOverflowError.class);
    assertThat(launch.failure().getStackTrace()[0].getMethodName()).isEqualTo("descend");
    assertThat(launch.report())
        .contains("  depth = 0\n")
        .containsPattern("\\(\\.\\.\\.after skipping \\d{3,} calls\\.\\.\\.\\)\n  depth = \\d{3,}");
  }

  @Test
  void aFaultWhileReportingCostsOnlyTheReport() {
    Launch launch = Launch.of(Results.HostileException.class);
    assertThat(launch.failure()).isInstanceOf(AssertionError.class);
    assertThat(launch.report())
        .startsWith(
            "Vardump could not report on this failure: java.lang.UnsupportedOperationException at");
  }

  @Test
  void aFailureThatAnotherExtensionRaisesLastIsReported() {
    assertThat(Fixtures.withoutLineNumbers(Launch.of(Results.FailedByAnother.class).report()))
        .isEqualTo(
            """
            Results.FailedByAnother.test() failed at Results.java:#
              # | throw new AssertionError("unused stub");

            Fields
              stubs = 1
            """);
  }

  @Test
  void registeredTwiceItReportsOnce() {
    assertThat(Launch.of(Results.RegisteredTwice.class).report()).containsOnlyOnce("count = 1");
  }

  @Test
  void noStateCrossesBetweenParallelTests() {
    Launch launch =
        Launch.of(
            Results.Together.class,
            "junit.jupiter.execution.parallel.enabled=true",
            "junit.jupiter.execution.parallel.mode.default=concurrent",
            "junit.jupiter.execution.parallel.config.strategy=fixed",
            "junit.jupiter.execution.parallel.config.fixed.parallelism=5");
    assertThat(launch.statuses()).containsExactly(FAILED, FAILED, FAILED, FAILED);
    String report = launch.report().replaceAll("java:\\d+", "java");
    for (int id = 1; id <= 4; id++) {
      assertThat(report)
          .containsOnlyOnce(
              """
              Values
                pooled < 0    false

              Arguments
                id = #
              Local variables in a lambda at Results.java
                pooled = #00
              Watched
                watched = #0
              """
                  .replace("#", String.valueOf(id)));
    }
  }
}
