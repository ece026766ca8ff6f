package dev.vardump.junit.mockito;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Matching;
import dev.vardump.junit.Launch;
import dev.vardump.junit.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationsTest {
  private static String reportOf(String test) {
    return Launch.ofMethod(Matching.class, test).wholeReport();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "helper          | store.add(lineOf(2))",
        "helperWithDummy | store.add(neverNull(2))",
        "supplied        | store.add(matcher.get())",
        "variable        | verified.save(anyLine, eighth)"
      })
  void aMatcherIsShownAsWrittenAndIsNotCompared(String test, String wanted) {
    assertThat(reportOf(test))
        .contains("Wanted\n  " + wanted + "\nCalls on ")
        .doesNotContain("Differences");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "factory        | add.line.quantity  2 -> 3",
        "comparedTo     | price.shelf  8L -> 7L",
        "widened        | price.price  BigDecimal 10 -> BigDecimal 1",
        "ignoredField   | save.shelf  8 -> 7",
        "ownEquals      | admit.shelf  8 -> 7",
        "arrayAsVarargs | tag.names2  \"old\" -> \"sale\"",
        "primitiveArray | weigh.shelf  8 -> 7"
      })
  void onlyTheArgumentThatMockitoRefusedDiffers(String test, String difference) {
    assertThat(reportOf(test))
        .contains("Differences (expected -> actual)\n  " + difference + "\nWanted");
  }

  @Test
  void anArgumentThatChangedAfterTheCallIsMarkedAndNotCompared() {
    Manual.shows("reused", reportOf("reused"));
  }

  @Test
  void aStaticMockIsVerifiedLikeAnyOther() {
    Manual.shows("static", reportOf("mockedStatically"));
    assertThat(reportOf("mockedStaticallyTooSeldom"))
        .contains(
            """
            Wanted times(2), and log was called once
              Audit.log(any(), 1)
            Calls on Audit
              Audit.log("opened", 1)
            """);
    assertThat(reportOf("mockedStaticallyLeftOver"))
        .contains("Calls on Audit\n  Audit.log(\"opened\", 1)\n");
  }
}
