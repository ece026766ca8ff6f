package dev.vardump.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import com.google.common.base.Stopwatch;
import dev.vardump.Dumper;
import dev.vardump.capture.IncompleteView.Reason;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FilterChainTest {
  private static final Dumper PLAIN = Dumper.defaults();

  record Point(int x, int y) {}

  record Ticket(int id) {
    Object toDump() {
      if (id < 0) {
        throw new IllegalStateException("negative");
      }
      return "ticket " + id;
    }
  }

  private static FilterResult apply(Dumper dumper, Object value) {
    return apply(DumperAccess.rulesOf(dumper), value);
  }

  private static FilterResult applyForDiff(Dumper dumper, Object value) {
    return apply(DumperAccess.rulesOf(dumper).with(CaptureRules.Purpose.DIFF), value);
  }

  private static FilterResult apply(CaptureRules rules, Object value) {
    NestedDumpGuard nesting = NestedDumpGuard.enter();
    try {
      return new FilterChain(rules, nesting, null, new Redactor(rules.secretPolicy()))
          .apply(
              value, ClassPlan.of(value.getClass(), rules), TreePosition.root(Secrecy.NONE, true));
    } finally {
      nesting.leave(0);
    }
  }

  private static List<String> fieldsOf(FilterResult result) {
    return result.view().fields().stream().map(FilterChainTest::describe).toList();
  }

  private static String describe(FieldValue field) {
    return field.info().name() + "=" + field.value();
  }

  @Test
  void ordinaryValuesShareOneResultWithoutAView() {
    assertThat(apply(PLAIN, new Point(1, 2)).view()).isNull();
    assertThat(apply(PLAIN, new Point(1, 2))).isSameAs(apply(PLAIN, "text"));
  }

  @Test
  void theNewestFilterThatAnswersWins() {
    Dumper dumper =
        PLAIN
            .withFilter(Point.class, point -> View.text("older"))
            .withFilter(Point.class, point -> point.x() > 0 ? View.text("newer") : null);
    assertThat(apply(dumper, new Point(1, 0)).view()).isEqualTo(View.text("newer"));
    assertThat(apply(dumper, new Point(0, 0)).view()).isEqualTo(View.text("older"));
  }

  @Test
  void guardsComeFirstThenFiltersThenToDumpThenBuiltins() {
    Dumper all = PLAIN.withFilter(Object.class, value -> View.text("filtered"));
    Runnable task = mock(Runnable.class);
    assertThat(apply(all, task).view().body()).isEqualTo(new ViewBody.Unread("mock"));
    verifyNoInteractions(task);
    assertThat(apply(all, new Ticket(1)).view()).isEqualTo(View.text("filtered"));
    assertThat(apply(all, Optional.of(1)).view()).isEqualTo(View.text("filtered"));
    assertThat(apply(PLAIN, new Ticket(1)).subject()).isEqualTo("ticket 1");
    assertThat(apply(PLAIN, Optional.of(1)).view()).isEqualTo(ViewImpl.wrapping(1).complete());
  }

  @Test
  void aReplacementBecomesTheSubjectAndIsNotOfferedToItsOwnFilter() {
    Dumper moving = PLAIN.withFilter(Point.class, point -> View.of(new Point(point.x() + 1, 0)));
    FilterResult result = apply(moving, new Point(1, 2));
    assertThat(result.subject()).isEqualTo(new Point(2, 0));
    assertThat(fieldsOf(result)).containsExactly("x=2", "y=0");
  }

  @Test
  void adjustmentsApplyToTheStandardView() {
    Dumper dumper =
        PLAIN
            .withFilter(Point.class, point -> View.standard().withField("z", 3))
            .withFilter(
                Point.class, point -> View.standard().withoutField("x").withComment("flat"));
    FilterResult result = apply(dumper, new Point(1, 2));
    assertThat(fieldsOf(result)).containsExactly("y=2", "z=3");
    assertThat(result.view().comment()).isEqualTo("flat");
  }

  @Test
  void aLongRunOfReplacementsEnds() {
    Dumper dumper = PLAIN;
    for (int i = 0; i < 40; i++) {
      dumper = dumper.withFilter(Filter.of(Point.class, View::of));
    }
    assertThat(apply(dumper, new Point(1, 2)).view().body())
        .isEqualTo(new ViewBody.Note("replaced too often"));
  }

  @Test
  void whatAFilterThrowsBecomesTheView() {
    Error failure = new AssertionError("broken");
    Dumper dumper =
        PLAIN.withFilter(
            Point.class,
            point -> {
              throw failure;
            });
    Point point = new Point(1, 2);
    assertThat(apply(dumper, point))
        .isEqualTo(new FilterResult(ViewImpl.failure(failure), point, 0, null));
  }

  @Test
  void aLibraryObjectAddsToTheDepthOnlyWhenItsFieldsAreShown() {
    Stopwatch watch = Stopwatch.createUnstarted();
    Dumper byFields = PLAIN.with("class.stringify", "false");
    assertThat(apply(byFields, watch).libraryDepth()).isEqualTo(1);
    assertThat(apply(byFields, com.google.common.base.Optional.of(1)).libraryDepth()).isZero();
    assertThat(apply(PLAIN.withFilter(Stopwatch.class, it -> View.fields()), watch).libraryDepth())
        .isZero();
  }

  @Test
  void onlyADiffIsToldOfTheFirstViewThatLosesState() {
    Point point = new Point(1, 2);
    Dumper replacing = PLAIN.withFilter(Point.class, it -> View.of(new Ticket(it.x())));
    assertThat(apply(replacing, point).loss()).isNull();
    assertThat(applyForDiff(replacing, point).loss())
        .isEqualTo(new LossyView(point, Reason.FILTERED, true));
    Dumper commenting = PLAIN.withFilter(Point.class, it -> View.standard().withComment("seen"));
    assertThat(applyForDiff(commenting, point).loss()).isNull();
  }

  @Test
  void aFailedDescriptionStillLeavesTheFieldsToCompare() {
    FilterResult result = applyForDiff(PLAIN, new Ticket(-1));
    assertThat(result.view().body()).isInstanceOf(ViewBody.Failure.class);
    assertThat(result.loss()).isEqualTo(new LossyView(new Ticket(-1), Reason.DESCRIBED, true));
  }
}
