package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Throwing;
import org.junit.jupiter.api.Test;

class ThrownTest {
  private static String thrownIn(String test) {
    String report = Launch.ofMethod(Throwing.class, test).report();
    return report.substring(report.indexOf("Thrown"));
  }

  @Test
  void theRootLeadsHoweverDeepItIs() {
    assertThat(thrownIn("deepRoot"))
        .startsWith(
            """
            Thrown
              rootCause = IllegalArgumentException { message: "No such depot" }
              exception = IllegalStateException { message: "Attempt 19",
            """);
  }

  @Test
  void aSecretThatReadingFindsIsMaskedInTheMessageToo() {
    assertThat(thrownIn("secretInField"))
        .isEqualTo(
            """
            Thrown
              exception = IllegalStateException { message: "Not sent",
                cause: Refusal { message: "No login with <redacted>", password: <redacted> } }
            """);
  }

  @Test
  void aMessageIsMaskedInARowThatIsReadBeforeItsException() {
    assertThat(Launch.ofMethod(Throwing.class, "messageInRow").report())
        .endsWith(
            """
            Values
              reasonFor(attempts)    "Tried 6 times with <redacted>"

            Thrown
              exception = IllegalStateException { message: "Tried 6 times with <redacted>" }
            Local variables
              password = <redacted>
              attempts = 6
            """);
  }

  @Test
  void aMessageThatThrowsCostsOnlyItself() {
    assertThat(thrownIn("noMessage"))
        .isEqualTo(
            """
            Thrown
              exception = IllegalStateException { message: "Not sent",
                cause: Speechless { message: <threw IllegalStateException: No bundle> } }
            """);
  }
}
