package dev.vardump.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.reflect.ClassInfo;
import org.junit.jupiter.api.Test;

class LibraryFieldsTest {
  record Setting(String value, boolean isSensitive) {}

  record Address(String user, String pass) {}

  record ApiKey(String id, String value) {}

  record KeywordToken(String value) {}

  private static String asALibrarys(Object value) {
    Dumper dumper = Dumper.defaults();
    Object view =
        LibraryFields.view(
            value, ClassInfo.of(value.getClass()), DumperAccess.rulesOf(dumper).limits());
    return dumper.text(view == null ? value : view);
  }

  @Test
  void anObjectThatSaysItIsSecretHasItsContentMasked() {
    assertThat(asALibrarys(new Setting("x", true)))
        .isEqualTo("{ value: <redacted>, isSensitive: true }");
    assertThat(asALibrarys(new Address("mira", "x")))
        .isEqualTo("{ user: \"mira\", pass: <redacted> }");
    assertThat(asALibrarys(new ApiKey("one", "x"))).isEqualTo("{ id: \"one\", value: <redacted> }");
  }

  @Test
  void anyOtherIsLeftAsItIs() {
    assertThat(asALibrarys(new Setting("x", false)))
        .isEqualTo("Setting { value: \"x\", isSensitive: false }");
    assertThat(asALibrarys(new KeywordToken("if"))).isEqualTo("KeywordToken { value: \"if\" }");
  }
}
