package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.render.diff.DiffRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding on its way to being shown: its differences, and the groups of its values. */
final class ReadFinding {
  final FailureDetails finding;
  final List<ValueGroup> groups = new ArrayList<>();
  @Nullable DiffRenderer differences;
  @Nullable EqualityComparison equality;

  private final TestState state;
  private final List<CallComparison> mocks = new ArrayList<>();
  private final List<CallComparison> stubs = new ArrayList<>();
  private final boolean secretSides;

  /** It only notes the finding's secrets, which must all be known before anything is read. */
  ReadFinding(FailureDetails finding, TestState state) {
    this.finding = finding;
    this.state = state;
    for (FailureDetails.Values statement : finding.statements()) {
      statement.rows().forEach(state.secrets::hides);
    }
    finding.mocks().forEach(calls -> mocks.add(new CallComparison(calls, state)));
    finding.missedStubs().forEach(calls -> stubs.add(new CallComparison(calls, state)));
    FailureDetails.Sides sides = finding.sides();
    secretSides =
        sides != null
            && (state.secrets.gave(sides.expected()) || state.secrets.gave(sides.actual()));
    if (sides != null && secretSides) {
      // What a secret is expected to be is a secret too.
      state.secrets.add(sides.expected());
      state.secrets.add(sides.actual());
    }
  }

  void read(Dumper dumper, BlockedValueProbe trials) {
    FailureDetails.Sides sides = finding.sides();
    if (sides != null
        && !secretSides
        && trials.allows("the expected value", sides.expected(), dumper)
        && trials.allows("the actual value", sides.actual(), dumper)) {
      equality = new EqualityComparison(sides.expected(), sides.actual(), dumper);
      differences = equality.explained(sides.byIdentity());
    }
    for (CallComparison mock : mocks) {
      differences = differences == null ? mock.differences(dumper, trials) : differences;
      groups.addAll(mock.groups());
    }
    finding.statements().forEach(this::addRows);
    stubs.forEach(stub -> groups.addAll(stub.groupsOfStub()));
  }

  private void addRows(FailureDetails.Values statement) {
    List<ValueGroup.Item> items = new ArrayList<>();
    boolean leads = groups.stream().allMatch(group -> group.items().isEmpty());
    // A side that is written out in the source, and compared above, has been said twice already.
    List<SubexpressionValue> told =
        statement.rows().stream()
            .filter(row -> equality != null && isSide(row.value()) && row.isSpelledOut())
            .toList();
    for (SubexpressionValue row : statement.rows()) {
      if (!isIgnored(row) && told.stream().noneMatch(side -> side.includes(row))) {
        boolean hidden = state.secrets.hides(row) || (secretSides && isSide(row.value()));
        items.add(
            new ValueGroup.Item(
                row.text(),
                hidden ? ViewImpl.SECRET : row.value(),
                isStep(row, statement) ? Rank.STEP : leads ? Rank.ANSWER : Rank.NAMED,
                false));
      }
    }
    if (!items.isEmpty() || statement.rows().isEmpty()) {
      groups.add(new ValueGroup(statement.title(), ValueGroup.Style.ROWS, name -> name, items));
    }
  }

  @SuppressWarnings("ReferenceEquality") // A term's equals would run that of its value.
  private static boolean isStep(SubexpressionValue row, FailureDetails.Values statement) {
    return statement.rows().stream()
        .anyMatch(
            next ->
                next.form() == SubexpressionValue.Form.MEMBER
                    && next.operands().get(0) == row
                    && next.value() != null
                    && !(next.value() instanceof Comparable));
  }

  private boolean isSide(@Nullable Object value) {
    FailureDetails.Sides sides = finding.sides();
    return sides != null
        && value != null
        && (SubexpressionValue.isSame(value, sides.expected())
            || SubexpressionValue.isSame(value, sides.actual()));
  }

  private boolean isIgnored(SubexpressionValue term) {
    return state.policy.ignoresKey(term.name())
        || (term.form() == SubexpressionValue.Form.MEMBER && isIgnored(term.operands().get(0)));
  }
}
