package dev.vardump.junit.assertj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.assertj.DumpRepresentation;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Pins the wording and the names that Vardump relies on against the real AssertJ. */
class AssertJInternalsTest {
  private record Point(int x) {}

  private final Point one = new Point(1);
  private final Point two = new Point(2);

  private static String messageOf(ThrowingCallable assertion) {
    return catchThrowable(assertion).getMessage();
  }

  @Test
  void equalityIsToldFromAComparisonWithOtherRules() {
    assertThat(
            List.of(
                messageOf(() -> assertThat(one).isEqualTo(two)),
                messageOf(() -> assertThat(List.of(one)).containsExactly(two)),
                messageOf(() -> assertThat(one).hasToString("")),
                messageOf(() -> assertThat(new Error("a")).hasMessage("b"))))
        .allMatch(AssertJInternals::isComparisonMessage)
        .allMatch(AssertJInternals::testsPlainEquality);
    assertThat(
            List.of(
                messageOf(
                    () ->
                        assertThat(one)
                            .usingComparator(Comparator.comparing(Point::x))
                            .isEqualTo(two)),
                messageOf(() -> assertThat("a").isEqualToNormalizingNewlines("b"))))
        .allMatch(AssertJInternals::isComparisonMessage)
        .noneMatch(AssertJInternals::testsPlainEquality);
  }

  @Test
  void onlyARecursiveComparisonWithDefaultRulesComparesEveryField() {
    String plain = messageOf(() -> assertThat(one).usingRecursiveComparison().isEqualTo(two));
    String lenient =
        messageOf(
            () ->
                assertThat(one)
                    .usingRecursiveComparison()
                    .ignoringCollectionOrder()
                    .isEqualTo(two));
    assertThat(AssertJInternals.comparesEveryField(plain, one.toString(), two.toString())).isTrue();
    assertThat(AssertJInternals.comparesEveryField(lenient, one.toString(), two.toString()))
        .isFalse();
  }

  @Test
  void codeThatThrewNothingIsRecognised() {
    assertThat(messageOf(() -> assertThatThrownBy(() -> {})))
        .matches(AssertJInternals::saysNothingWasThrown);
  }

  @Test
  void anAssertionThatIsOnlyTriedIsRecognised() {
    AtomicInteger tried = new AtomicInteger();
    assertThat(List.of(one, two))
        .anySatisfy(point -> tried.addAndGet(AssertJInternals.isTryingAssertion() ? 1 : 0))
        .allSatisfy(point -> assertThat(AssertJInternals.isTryingAssertion()).isFalse());
    assertThat(tried).hasValue(1);
  }

  @Test
  void whatIsNotRecognisedIsDumpedWithoutSpecialTreatment() {
    assertThat(AssertJInternals.testsPlainEquality("\nExpecting new wording")).isFalse();
    assertThat(new DumpRepresentation().toStringOf(one)).isEqualTo("Point { x: 1 }");
  }
}
