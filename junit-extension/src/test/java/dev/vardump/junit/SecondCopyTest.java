package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Unregistered;
import io.quarkus.fake.ChildFirstLoader;
import org.junit.jupiter.api.Test;

/** A test class whose loader has its own copy of Vardump, as under {@code @QuarkusTest}. */
class SecondCopyTest {
  private static final String AUTO = "junit.jupiter.extensions.autodetection.enabled=true";

  @Test
  void underQuarkusTheReportGivesTheSettingFromTheManual() throws ClassNotFoundException {
    Class<?> test = new ChildFirstLoader().loadClass(Unregistered.class.getName());
    assertThat(Launch.of(test, AUTO).report())
        .contains(
            "Quarkus loaded a second copy of Vardump. Set " + Manual.block("quarkus").strip());
  }

  @Test
  void anotherLoaderGetsGeneralAdvice() throws ClassNotFoundException {
    Class<?> test = new ChildFirstLoader() {}.loadClass(Unregistered.class.getName());
    assertThat(Launch.of(test, AUTO).report())
        .contains("the test's class loader has a second copy of Vardump")
        .doesNotContain("Quarkus");
  }

  @Test
  void withOneCopyNothingIsSaid() {
    assertThat(Launch.of(Unregistered.class, AUTO).report())
        .contains("total = 3")
        .doesNotContain("second copy");
  }
}
