package dev.vardump.junit.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.Launch;
import dev.vardump.junit.platform.JUnitInternals.InvocationNumber;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.engine.TestExecutionResult.Status;

class JUnitInternalsTest {
  private String uniqueId = "";

  @RegisterExtension final BeforeEachCallback noteId = context -> uniqueId = context.getUniqueId();

  @RepeatedTest(1)
  void aRepetitionsNumberIsInItsId() {
    assertThat(JUnitInternals.invocationNumbers(uniqueId))
        .isEqualTo(List.of(new InvocationNumber("1", false)));
  }

  @Test
  void aLaunchThatATestStartsIsToldFromTheBuildsOwn() {
    assertThat(JUnitInternals.isLaunchInsideATest()).isFalse();
    assertThat(Launch.of(Inner.class).statuses()).containsExactly(Status.SUCCESSFUL);
  }

  static class Inner {
    @Test
    void test() {
      assertThat(JUnitInternals.isLaunchInsideATest()).isTrue();
    }
  }
}
