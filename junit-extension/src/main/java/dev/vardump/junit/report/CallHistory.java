package dev.vardump.junit.report;

import dev.vardump.filter.shape.ViewImpl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lists the last calls on a test's mocks. Nothing wanted them, so they get their room last. */
final class CallHistory {
  private static final int MOST_SHOWN = 6;

  private record Noted(LatestCalls.Made made, CallComparison arguments, boolean secretResult) {}

  private CallHistory() {}

  static ValueGroup groupOf(LatestCalls latest, TestState state) {
    // A secret in a call that is not shown may turn up again, under a name that does not say so.
    List<Noted> all = latest.calls().stream().map(made -> note(made, state)).toList();
    // Saying that one is left out is no better than showing it.
    List<Noted> shown =
        all.size() > MOST_SHOWN + 1 ? all.subList(all.size() - MOST_SHOWN, all.size()) : all;
    List<ValueGroup.Item> items = new ArrayList<>();
    for (Noted each : shown) {
      Object result = resultOf(each, shown.subList(0, items.size()));
      String remark = each.made.unanswered() ? "not stubbed" : null;
      items.add(each.arguments.itemOf(each.made.call(), result, remark, Rank.FIELD));
    }
    String part =
        items.size() == latest.total()
            ? ""
            : " (the last " + items.size() + " of " + latest.total() + ")";
    return new ValueGroup(
        "Calls on mocks" + part, ValueGroup.Style.CALLS, UnaryOperator.identity(), items);
  }

  private static Noted note(LatestCalls.Made made, TestState state) {
    MockCalls.Call call = made.call();
    CallComparison arguments =
        new CallComparison(new MockCalls(made.mock(), null, "", List.of(call)), state);
    // A stub's result is not worked out from a secret argument, but a key may say that it is one.
    List<SubexpressionValue> keys =
        call.arguments().stream().filter(state.secrets::namesSecret).toList();
    SubexpressionValue result =
        new SubexpressionValue(
            "", call.method(), made.result(), keys, SubexpressionValue.Form.OTHER);
    return new Noted(made, arguments, result.hasValue() && state.secrets.hides(result));
  }

  private static @Nullable Object resultOf(Noted call, List<Noted> earlier) {
    Object result = call.made.result();
    if (call.secretResult) {
      return ViewImpl.SECRET;
    } else if (result == null
        || result == SubexpressionValue.NO_VALUE
        || result instanceof Comparable) {
      return result;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      LatestCalls.Made before = earlier.get(i).made;
      if (before.mock().equals(call.made.mock())
          && before.call().method().equals(call.made.call().method())) {
        return before.result() == result ? ViewImpl.note("same as last time") : result;
      }
    }
    return result;
  }
}
