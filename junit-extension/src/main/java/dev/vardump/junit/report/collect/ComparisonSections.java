package dev.vardump.junit.report.collect;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.junit.report.Value;
import dev.vardump.option.Option;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.source.SourceRenderer;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.JdkClasses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the differences between the two sides of an assertion, and the sides themselves. */
final class ComparisonSections {
  private static final String ALIKE_NOW =
      "The two values are alike now, but may have changed since the assertion failed";
  private static final String MAY_HAVE_CHANGED =
      "a catch or finally block has run since, and may have changed these values";
  private static final String SOURCE_WITHHELD =
      "// Not written, since a filter, toDump or an option hides or changes a part of it.\n"
          + "// Dump.source(value) gives it all the same.";

  private final ReportCapture capture;
  private final Sides sides;
  private final boolean mayHaveChanged;
  private final EqualityComparison equality;
  private final Supplier<Tree> both;
  private final Supplier<String> actualAsJava;

  private ComparisonSections(ReportCapture capture, Sides sides, boolean rethrown) {
    mayHaveChanged = rethrown && (isMutable(sides.expected()) || isMutable(sides.actual()));
    this.capture = capture;
    this.sides = sides;
    CaptureRules rules = capture.rules();
    equality = new EqualityComparison(sides.expected(), sides.actual(), capture.session());
    both =
        capture
            .session()
            .captureEvaluated(
                List.of(
                    new RootValue("expected", sides.expected(), true),
                    new RootValue("actual", sides.actual(), true)),
                rules);
    if (!equality.showsBothWhole() && !sides.written().isEmpty()) {
      // What a filter or toDump keeps out of a dump, toString has put in the message.
      capture.replaceInMessages(sides.written().get(0), brief(sides.expected()));
      capture.replaceInMessages(sides.written().get(1), brief(sides.actual()));
    }
    // Source code reads every field, and it must show no more than a dump does.
    actualAsJava = equality.showsActualWhole() ? source(sides.actual()) : () -> SOURCE_WITHHELD;
  }

  /**
   * Returns null if a lock keeps either side from being read.
   *
   * @param rethrown whether a handler ran between the failure and now
   */
  static @Nullable ComparisonSections of(Sides sides, boolean rethrown, ReportCapture capture) {
    capture.secretExpressions().addCompared(sides.expected(), sides.actual());
    return capture.canRead("the expected value", sides.expected())
            && capture.canRead("the actual value", sides.actual())
        ? new ComparisonSections(capture, sides, rethrown)
        : null;
  }

  private Supplier<String> brief(@Nullable Object value) {
    CaptureRules rules = capture.rules().with(BriefRenderer.limits(capture.rules().settings()));
    Supplier<Tree> tree = capture.session().capture(List.of(RootValue.of(value)), rules);
    return () -> BriefRenderer.render(tree.get(), rules.settings());
  }

  private Supplier<String> source(@Nullable Object value) {
    CaptureRules rules =
        capture.rules().with(capture.rules().settings().with(Option.NAME, "expected"));
    Supplier<Tree> tree =
        capture.session().captureEvaluated(List.of(RootValue.of(value)), rules.forSource());
    return () -> SourceRenderer.render(tree.get(), rules.settings());
  }

  /** Returns nothing if the sides are secrets, which a diff could give away bit by bit. */
  List<ReportSection> build() {
    if (capture.secretExpressions().isSecretValue(sides.expected())
        || capture.secretExpressions().isSecretValue(sides.actual())) {
      return List.of();
    }
    Tree tree = both.get();
    return List.of(
        differences(),
        new ReportSection.ComparedSides(
            new Value(tree, tree.roots().get(0), null),
            new Value(tree, tree.roots().get(1), null),
            actualAsJava.get()));
  }

  private ReportSection differences() {
    Comparison comparison =
        switch (sides.kind()) {
          case EQUALS -> equality.explainedByEquals();
          case IDENTITY -> equality.explainedByIdentity();
          case FIELD_BY_FIELD -> equality.comparison();
        };
    if (comparison.changes().isEmpty()
        && sides.kind() != Sides.Kind.IDENTITY
        && (mayHaveChanged || wouldPassNow())) {
      return new Values(ALIKE_NOW, Values.Style.VARIABLES, List.of());
    }
    List<Comparison.Change> changes =
        comparison.changes().stream()
            .map(
                change ->
                    new Comparison.Change(
                        below(sides.path(), change.path()),
                        change.line(),
                        change.expected(),
                        change.actual(),
                        change.note()))
            .toList();
    Comparison located =
        new Comparison(
            comparison.expected(),
            comparison.actual(),
            changes,
            comparison.remarks(),
            comparison.complete());
    return new ReportSection.Differences(
        mayHaveChanged ? located.withFirstRemark(MAY_HAVE_CHANGED) : located);
  }

  private static ValuePath below(ValuePath start, ValuePath path) {
    if (start.parent() == null) {
      return path;
    }
    Deque<ValuePath> steps = new ArrayDeque<>();
    for (ValuePath step = path; step != null; step = step.parent()) {
      steps.addFirst(step);
    }
    ValuePath joined = start;
    for (ValuePath step : steps) {
      joined = new ValuePath(joined, step.label(), step.position());
    }
    return joined;
  }

  private static boolean isMutable(@Nullable Object value) {
    return value != null
        && !(value instanceof String
            || value instanceof Enum
            || JdkClasses.isBoxed(value.getClass()));
  }

  /** Before a report blames {@code equals}, it repeats the call that the assertion made. */
  private boolean wouldPassNow() {
    return sides.kind() == Sides.Kind.EQUALS
        && Boolean.TRUE.equals(
            LibraryReflection.attempt(() -> Objects.equals(sides.expected(), sides.actual())));
  }
}
