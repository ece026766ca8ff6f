package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Comparing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that the Differences section is true to what the assertion compared. */
class ComparisonsTest {
  private static String reportOf(String test) {
    return Launch.ofMethod(Comparing.class, test).report();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "comparator",
        "elementComparator",
        "elementComparatorInOrder",
        "recursiveElementComparator",
        "ignoredField",
        "comparatorForType",
        "overriddenEquals",
        "compareTo",
        "ignoringCase",
        "ignoringWhitespace",
        "linesMatch"
      })
  void anAssertionWithRulesOfItsOwnGetsNoDifferences(String test) {
    assertThat(reportOf(test)).contains("." + test + "() failed").doesNotContain("ifferences");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plainRecursive | quantity  3 -> 2",
        "largeArray     | [2999990]  (byte) 0 -> (byte) 7",
        "arrayWithDelta | [1]  2.0 -> 3.0",
        "arrayLength    | length  2 -> 3",
        "nestedIterable | [0][1].quantity  2 -> 3"
      })
  void aDifferenceSaysWhereItIs(String test, String row) {
    assertThat(reportOf(test)).contains("\n  " + row + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "changedAndRethrown",
        "changedWithoutEqualsAndRethrown",
        "changedAfterSoftFailure"
      })
  void valuesThatWereMadeAlikeAfterTheFailureGetNoAdviceAboutEquals(String test) {
    assertThat(reportOf(test))
        .contains("The two values are alike now, but may have changed since the assertion failed")
        .doesNotContain("No differences", "override");
  }

  @Test
  void differencesThatAreReadAfterACatchBlockSaySo() {
    assertThat(reportOf("changedOtherwiseAndRethrown"))
        .contains("(a catch or finally block has run since, and may have changed these values)");
  }
}
