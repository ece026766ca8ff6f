package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Runs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** The report as a suppressed exception of the failure. */
class InExceptionTest {
  private static final String ON = "vardump.junit.in-exception=true";

  private static String attached(Throwable failure) {
    assertThat(failure.getSuppressed()).hasSize(1);
    return failure.getSuppressed()[0].getMessage().replace(System.lineSeparator(), "\n");
  }

  @Test
  void theFailureCarriesTheConsoleReportAndIsOtherwiseUnchanged() {
    Launch launch = Launch.of(Runs.Unequal.class, ON);
    AssertionFailedError failure = (AssertionFailedError) launch.failure();
    assertThat(failure).hasMessage("expected: <900> but was: <7>").hasNoCause();
    assertThat(failure.getExpected().getValue()).isEqualTo(900);
    assertThat(failure.getActual().getValue()).isEqualTo(7);
    assertThat(failure.getSuppressed()[0].getStackTrace()).isEmpty();
    assertThat(attached(failure)).contains("total = 7", "Full report: ").doesNotContain("hunter2");
    assertThat(launch.output()).containsOnlyOnce(attached(failure));
  }

  @Test
  void itCanBeTurnedOffEvenInAParallelRun() {
    String parallel = "junit.jupiter.execution.parallel.enabled=true";
    assertThat(Launch.of(Runs.Unequal.class, parallel, "vardump.junit.in-exception=auto").failure())
        .satisfies(failure -> assertThat(attached(failure)).contains("total = 7"));
    assertThat(
            Launch.of(Runs.Unequal.class, parallel, "vardump.junit.in-exception=false").failure())
        .hasNoSuppressedExceptions();
  }

  @Test
  void aRunIsParallelOnlyIfJUnitReadsTheSwitchAsTrue() {
    String padded = "junit.jupiter.execution.parallel.enabled=true ";
    String auto = "vardump.junit.in-exception=auto";
    assertThat(Launch.of(Runs.Unequal.class, padded, auto).failure().getSuppressed())
        .hasSameSizeAs(Launch.of(Runs.Unequal.class, auto).failure().getSuppressed());
  }

  @Test
  void aDynamicTestsFailureCarriesItToo() {
    assertThat(attached(Launch.of(Runs.Dynamic.class, ON).failure())).contains("> tea failed");
  }

  @Test
  void itGoesOnTheExceptionThatTheTestFailsWith() {
    Throwable wrapper = Launch.of(Runs.Wrapped.class, ON).failure();
    assertThat(attached(wrapper)).contains("total = 7");
    assertThat(wrapper.getCause()).hasNoSuppressedExceptions();
  }

  @Test
  void aSharedExceptionCarriesOnlyTheLatestReport(@TempDir Path directory) {
    Launch launch =
        Launch.of(Runs.SharedException.class, ON, "vardump.junit.directory=" + directory);
    assertThat(attached(launch.failure()))
        .contains("Several tests threw this exception object", "second() failed")
        .doesNotContain("first() failed");
    assertThat(directory.toFile().listFiles(file -> file.getName().contains("second")))
        .singleElement(InstanceOfAssertFactories.FILE)
        .content()
        .doesNotContain("first() failed");
  }

  @Test
  void anExceptionThatRefusesItStillGetsAConsoleReport() {
    Launch launch = Launch.of(Runs.NoSuppression.class, ON);
    assertThat(launch.failure()).hasMessage("light").hasNoSuppressedExceptions();
    assertThat(launch.report()).contains("throw new Light();");
  }

  @Test
  void itSurvivesSerialization() throws IOException, ClassNotFoundException {
    Throwable failure = Launch.of(Runs.Unequal.class, ON).failure();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(failure);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(attached((Throwable) copy)).isEqualTo(attached(failure));
  }
}
