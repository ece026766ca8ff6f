package dev.vardump.hamcrest;

import static dev.vardump.hamcrest.DumpMatchers.assertThat;
import static dev.vardump.hamcrest.DumpMatchers.deeplyEqualTo;
import static dev.vardump.hamcrest.DumpMatchers.dumping;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;

import com.shop.Customer;
import com.shop.Line;
import dev.vardump.junit.Manual;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class DumpMatchersTest {
  private final Customer mira = new Customer("Mira", "hunter2");
  private final Customer noor = new Customer("Noor", "swordfish");

  private static String messageOf(Executable assertion) {
    String message = assertThrowsExactly(AssertionError.class, assertion).getMessage();
    return message.strip().replace(System.lineSeparator(), "\n") + "\n";
  }

  @Test
  void objectsAreShownByTheirFieldsAfterTheReason() {
    assertEquals(
        """
        the guests
        Expected: a collection containing <Customer { name: "Noor", password: <redacted> }>
             but: mismatches were: [was <Customer { name: "Mira", password: <redacted> }>]
        """,
        messageOf(() -> assertThat("the guests", List.of(mira), hasItem(noor))));
  }

  @Test
  void dumpingServesHamcrestsOwnAssertThatAndKeepsLinesUnderTheirLabel() {
    Line tea = new Line("TEA", 2, "4.50");
    assertEquals(
        """
        Expected: null
             but: was <[
                    Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                    Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
                  ]>
        """,
        messageOf(() -> MatcherAssert.assertThat(List.of(tea, tea), dumping(nullValue()))));
  }

  @Test
  void aSecretOfEitherSideIsMaskedOnTheOther() {
    assertEquals(
        """
        Expected: "db_<redacted>"
             but: was <Customer { name: "Mira", password: <redacted> }>
        """,
        messageOf(() -> assertThat((Object) mira, equalTo("db_hunter2"))));
    assertEquals(
        """
        Expected: <Customer { name: "Mira", password: <redacted> }>
             but: was <[<redacted>]>
        """,
        messageOf(() -> assertThat((Object) List.of("hunter2"), equalTo(mira))));
  }

  @Test
  void plainValuesKeepHamcrestsForms() {
    for (Object value :
        List.of(1, 1L, 'c', "a\n", LocalDate.EPOCH, new int[] {1}, List.of("a"), Map.of("a", 1))) {
      assertEquals(
          messageOf(() -> MatcherAssert.assertThat(value, is(equalTo(null)))),
          messageOf(() -> assertThat(value, is(equalTo(null)))));
    }
    assertEquals("why\n", messageOf(() -> assertThat("why", false)));
  }

  @Test
  void valuesThatHamcrestWritesAlikeAreToldApart() {
    Object actual = Map.of("n", List.of(11));
    Manual.shows(
        "hamcrest lookalikes",
        messageOf(() -> assertThat(actual, equalTo(Map.of("n", List.of("11"))))));
    assertEquals(
        """
        Expected: is <{n=[11]}>
             but: was <{n=[11]}> /* unlike the other, ["n"][0] is 11, not 11L */
        """,
        messageOf(() -> assertThat(actual, is(Map.of("n", List.of(11L))))));
  }

  @Test
  void aMatcherThatIsUsedAgainForgetsItsLastMessage() {
    Matcher<Object> matcher = dumping(nullValue());
    Object number = List.of(1);
    assertEquals(
        messageOf(() -> MatcherAssert.assertThat(number, matcher)),
        messageOf(() -> MatcherAssert.assertThat(List.of("1"), matcher)));
  }

  @Test
  void aMapsSecretIsMasked() {
    Map<String, String> login = new TreeMap<>(Map.of("user", "mira", "password", "hunter2"));
    assertEquals(
        """
        Expected: map containing ["role"->ANYTHING]
             but: map was [<password=<redacted>>, <user=mira>]
        """,
        messageOf(() -> assertThat(login, hasKey("role"))));
  }

  @Test
  void deeplyEqualToNeedsNoEqualsMethod() {
    assertThat(new Customer("Mira", "hunter2"), deeplyEqualTo(mira));
    assertThat(new Customer("Mira", "hunter3"), not(deeplyEqualTo(mira)));
    assertThat(null, deeplyEqualTo(null));
  }

  @Test
  void theMismatchOfDeeplyEqualToIsTheDiff() {
    Manual.shows("hamcrest", messageOf(() -> assertThat(mira, deeplyEqualTo(noor))));
  }

  @Test
  void whatCannotBeReadMatchesOnlyIfItIsTheSameObject() {
    Random random = new Random();
    assertThat(List.of(random), deeplyEqualTo(List.of(random)));
    assertEquals(
        """
        Expected: deeply equal to <[ Random, Customer { name: "Mira", password: <redacted> } ]>
             but: No differences in what was compared
                    (could not look inside Random)
        """,
        messageOf(
            () -> assertThat(List.of(new Random(), mira), deeplyEqualTo(List.of(random, mira)))));
  }
}
