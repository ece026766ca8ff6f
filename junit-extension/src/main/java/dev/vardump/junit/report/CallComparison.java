package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sets the call that a verification or a stub wanted beside those that the mock got. */
final class CallComparison {
  private static final int MOST_CALLS = 8;
  private static final int MOST_COMPARED = 50;

  private final MockCalls calls;
  private final TestState state;
  private final List<MockCalls.Call> namesakes = new ArrayList<>();
  private MockCalls.@Nullable Call nearest;

  /** It notes the secrets among the arguments, and reads nothing else yet. */
  CallComparison(MockCalls calls, TestState state) {
    this.calls = calls;
    this.state = state;
    MockCalls.Call wanted = calls.wanted();
    if (wanted != null) {
      noteSecrets(wanted);
    }
    for (MockCalls.Call call : calls.got()) {
      noteSecrets(call);
      if (isLikeWanted(call) && namesakes.size() < MOST_COMPARED) {
        namesakes.add(call);
      }
    }
  }

  private boolean isLikeWanted(MockCalls.Call call) {
    MockCalls.Call wanted = calls.wanted();
    return wanted != null && wanted.method().equals(call.method());
  }

  private void noteSecrets(MockCalls.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (isSecret(call, i)) {
        state.secrets.add(call.arguments().get(i).value());
      }
    }
  }

  private boolean isSecret(MockCalls.Call call, int index) {
    SubexpressionValue argument = call.arguments().get(index);
    MockCalls.Call wanted = isLikeWanted(call) ? calls.wanted() : null;
    boolean byWanted =
        wanted != null
            && index < wanted.arguments().size()
            && state.secrets.hides(wanted.arguments().get(index));
    boolean byKey = index > 0 && state.secrets.namesSecret(call.arguments().get(index - 1));
    boolean bySetter =
        call.arguments().size() == 1 && state.policy.ofKey(call.method()) != Secrecy.NONE;
    return argument.hasValue()
        && (state.policy.ofKey(nameOf(call, index)).hides(argument.value())
            || ((byWanted || byKey || bySetter) && Secrecy.ALL.hides(argument.value())));
  }

  private static String nameOf(MockCalls.Call call, int index) {
    List<String> names = call.parameters();
    if (names.isEmpty()) {
      return "argument" + (index + 1);
    }
    int last = names.size() - 1;
    boolean spread = index >= last && call.arguments().size() != names.size();
    return spread ? names.get(last) + (index - last + 1) : names.get(index);
  }

  /** How the nearest call differs. Null if there is none, or its values are those wanted. */
  @Nullable DiffRenderer differences(Dumper dumper, BlockedValueProbe trials) {
    MockCalls.Call wanted = calls.wanted();
    DiffRenderer best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; wanted != null && i < namesakes.size(); i++) {
      ViewImpl expected = compared(wanted, wanted);
      ViewImpl actual = compared(namesakes.get(i), wanted);
      if (!trials.allows(calls.mock(), List.of(expected, actual), dumper)) {
        continue;
      }
      EqualityComparison equality = new EqualityComparison(expected, actual, dumper);
      if (equality.holds()) {
        // Then it was refused by a matcher, or came too often, too seldom or out of turn.
        nearest = null;
        return null;
      }
      String rows = equality.text(MOST_COMPARED);
      int distance = rows.split(" -> ", -1).length;
      if (distance < least) {
        least = distance;
        nearest = namesakes.get(i);
        best = equality.explained();
      }
    }
    return best;
  }

  /** Without the arguments that the wanted call has matchers for. */
  private ViewImpl compared(MockCalls.Call call, MockCalls.Call wanted) {
    List<FieldValue> members = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (i >= wanted.arguments().size() || wanted.arguments().get(i).hasValue()) {
        members.add(memberOf(call, i));
      }
    }
    // A difference's path then starts with the method.
    FieldInfo method =
        new FieldInfo(call.method(), call.method(), TypeName.NONE, Secrecy.NONE, false, false);
    return ViewImpl.FIELDS.with(new FieldValue(method, ViewImpl.FIELDS.withFields(members)));
  }

  private FieldValue memberOf(MockCalls.Call call, int index) {
    SubexpressionValue argument = call.arguments().get(index);
    String name = nameOf(call, index);
    Secrecy secrecy = isSecret(call, index) ? Secrecy.ALL : Secrecy.NONE;
    return new FieldValue(
        new FieldInfo(name, name, TypeName.NONE, secrecy, false, false),
        argument.hasValue()
            ? argument.value()
            : ViewImpl.text(state.secrets.maskCode(argument.text())));
  }

  /** Call it after {@link #differences}, which finds the nearest. */
  List<ValueGroup> groups() {
    List<ValueGroup> groups = new ArrayList<>();
    MockCalls.Call wanted = calls.wanted();
    if (wanted != null) {
      groups.add(group(titleOf(wanted), List.of(wanted)));
    }
    List<MockCalls.Call> shown = new ArrayList<>(calls.got());
    // Calls of other methods give way first, and the earliest last.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = shown.size() - 1; i >= 0 && shown.size() > MOST_CALLS; i--) {
        if (!isNearest(shown.get(i)) && (pass > 0 || !isLikeWanted(shown.get(i)))) {
          shown.remove(i);
        }
      }
    }
    String title = (shown.isEmpty() ? "No calls on " : "Calls on ") + calls.mock();
    int total = calls.got().size();
    groups.add(
        group(
            shown.size() == total ? title : title + " (" + shown.size() + " of " + total + ")",
            shown));
    return groups;
  }

  /** For a wanted call that is a stub's. */
  List<ValueGroup> groupsOfStub() {
    return List.of(
        group("Stubbed, and never called", List.of(Objects.requireNonNull(calls.wanted()))),
        group("Called instead", calls.got()));
  }

  /** It gives the count where that may be what is wrong. */
  private String titleOf(MockCalls.Call wanted) {
    long count = calls.got().stream().filter(this::isLikeWanted).count();
    if (calls.times().isEmpty() && (nearest != null || count == 1 || calls.got().isEmpty())) {
      return "Wanted";
    }
    return "Wanted "
        + (calls.times().isEmpty() ? "once" : calls.times())
        + ", and "
        + wanted.method()
        + " was called "
        + (count == 1 ? "once" : count + " times");
  }

  @SuppressWarnings("ReferenceEquality") // A call's equals would run those of its arguments.
  private boolean isNearest(MockCalls.Call call) {
    return call == nearest;
  }

  private ValueGroup group(String title, List<MockCalls.Call> shown) {
    List<ValueGroup.Item> items = new ArrayList<>();
    for (MockCalls.Call call : shown) {
      String remark = isNearest(call) && namesakes.size() > 1 ? "nearest" : null;
      items.add(itemOf(call, SubexpressionValue.NO_VALUE, remark, Rank.ANSWER));
    }
    return new ValueGroup(title, ValueGroup.Style.CALLS, UnaryOperator.identity(), items);
  }

  ValueGroup.Item itemOf(
      MockCalls.Call call, @Nullable Object result, @Nullable String remark, Rank rank) {
    List<FieldValue> members = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      members.add(memberOf(call, i));
    }
    ViewImpl arguments = ViewImpl.FIELDS.withFields(members);
    if (result != SubexpressionValue.NO_VALUE) {
      arguments = arguments.withField(CallLines.RESULT, result);
    }
    return new ValueGroup.Item(
        calls.mock() + "." + call.method() + (members.isEmpty() ? "()" : "(...)"),
        remark == null ? arguments : arguments.withComment(remark),
        rank,
        true);
  }
}
