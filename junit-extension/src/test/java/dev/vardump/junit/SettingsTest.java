package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Extremes;
import com.shop.Kinds;
import com.shop.Results;
import com.shop.Runs;
import com.shop.Statements;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.assertj.core.presentation.UnicodeRepresentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void withoutValuesTheVariablesRemain() {
    assertThat(Launch.ofMethod(Statements.class, "calls", "vardump.junit.values=false").report())
        .doesNotContain("Values")
        .endsWith("  name = \" name\"\n");
    assertThat(Launch.ofMethod(Statements.class, "calls").report()).contains("\nValues\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12, 100})
  void aReportKeepsToTheLinesThatItIsGiven(int lines) {
    String output = Launch.of(Extremes.Huge.class, "vardump.junit.lines=" + lines).output();
    assertThat(List.of(output.split("(?<=\\.html\n)", 0)).subList(0, 3))
        .allSatisfy(
            report ->
                assertThat(report.strip().lines().toList())
                    .hasSizeBetween(Math.min(lines / 2, 20), lines)
                    .last()
                    .asString()
                    .startsWith("Full report: "));
  }

  @Test
  void aTimeoutDelaysReadingTheStateUnlessTimeoutsAreDisabled() {
    String delayed = "The objects were read after";
    assertThat(Launch.of(Runs.CleansUpUnderATimeout.class).report()).contains(delayed);
    assertThat(
            Launch.of(
                    Runs.CleansUpUnderATimeout.class,
                    "junit.jupiter.execution.timeout.mode=disabled")
                .report())
        .contains("\"tea\"")
        .doesNotContain(delayed);
  }

  @Test
  void aWrongInExceptionSettingNamesAuto() {
    assertThat(Launch.of(Runs.Unequal.class, "vardump.junit.in-exception=ci").report())
        .contains("in-exception cannot be \"ci\", and was ignored. Use true, false or auto.");
  }

  @Test
  void aWrongSettingIsIgnoredAndExplained() {
    assertThat(
            Launch.of(
                    Kinds.Inherited.class,
                    "vardump.junit.locals=nope",
                    "vardump.junit.lines=1",
                    "vardump.junit.packages=com/shop")
                .report())
        .contains("  size = 1\n")
        .contains(
            """
            vardump.junit.locals cannot be "nope", and was ignored. Use true or false.
            vardump.junit.lines cannot be "1", and was ignored. Use a number from 2 up.
            vardump.junit.packages cannot hold "com/shop", which was ignored. \
            Use package names, as in com.shop,org.acme.billing.\
            """);
  }
}
