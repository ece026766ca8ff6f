package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import com.shop.Results;
import org.assertj.core.api.Assertions;
import org.assertj.core.presentation.UnicodeRepresentation;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final String FIELDS = "Customer { name: \"Mira\", password: <redacted> }";

  @Test
  void autoDetectionCoversATestWithNoAnnotation() {
    assertThat(Launch.of(Results.Unannotated.class).output()).isEmpty();
    assertThat(
            Launch.of(
                    Results.Unannotated.class,
                    "junit.jupiter.extensions.autodetection.enabled=true")
                .report())
        .contains("  customer = " + FIELDS);
  }

  @Test
  void assertJShowsFieldsInACoveredTestAndInNoOther() {
    assertThat(Launch.of(Results.Annotated.class).failure()).hasMessageContaining(FIELDS);
    assertThat(Launch.of(Results.Unannotated.class).failure()).hasMessageContaining("Customer@");
  }

  @Test
  void assertJCanBeLeftAlone() {
    Launch launch = Launch.of(Results.Annotated.class, "vardump.junit.assertj=false");
    assertThat(launch.failure()).hasMessageContaining("Customer@");
    assertThat(launch.report()).contains("  customer = " + FIELDS).doesNotContain("Customer@");
  }

  @Test
  void aProjectsOwnRepresentationIsKept() {
    Assertions.useRepresentation(new UnicodeRepresentation());
    try {
      assertThat(Launch.of(Results.Annotated.class).failure()).hasMessageContaining("Customer@");
    } finally {
      Assertions.useDefaultRepresentation();
    }
    assertThat(Launch.of(Results.Annotated.class).failure()).hasMessageContaining(FIELDS);
  }

  @Test
  void withoutLocalsArgumentsAreStillNamedAndMasked() {
    assertThat(Launch.of(Kinds.Login.class, "vardump.junit.locals=off").report())
        .endsWith(
            """
            || user.isEmpty());

            Arguments
              user = "noor"
              password = <redacted>
            """);
  }

  @Test
  void aWrongSettingIsIgnoredAndExplained() {
    assertThat(
            Launch.of(
                    Kinds.Inherited.class,
                    "vardump.junit.locals=nope",
                    "vardump.junit.packages=com/shop")
                .report())
        .contains("  size = 1\n")
        .contains(
            """
            vardump.junit.locals cannot be "nope", and was ignored. Use true or false.
            vardump.junit.packages cannot hold "com/shop", which was ignored. \
            Use package names, as in com.shop,org.acme.billing.\
            """);
  }
}
