package dev.vardump.junit.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.recording.Scenarios;
import com.shop.recording.Till;
import dev.vardump.junit.Fixtures;
import dev.vardump.junit.agent.RecordingSetup;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.RecordedCall.Kind;
import dev.vardump.junit.record.RecordedCall.Outcome;
import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.settings.ExtensionSettings;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs rewritten code with the real agent, and reads back what was recorded. */
class CallRecordingTest {
  private final Scenarios scenarios = new Scenarios();
  private Throwable thrown;

  @BeforeAll
  static void rewrite() {
    RecordingSetup.enable(TestClasses.of(Scenarios.class), ExtensionSettings.beforeLaunch());
  }

  private RecordedCall record(String scenario) throws ReflectiveOperationException {
    Journal journal = new Journal(false, (exception, site) -> {});
    Journals.Scope recording = journal.recordCalls();
    try {
      Scenarios.class.getMethod(scenario).invoke(scenarios);
    } catch (InvocationTargetException failed) {
      thrown = failed.getCause();
    } finally {
      recording.close();
    }
    List<RecordedCall> roots = journal.calls();
    assertThat(roots).hasSize(1);
    return roots.get(0);
  }

  private static String tree(RecordedCall call, String indent) {
    return call.children().stream()
        .map(child -> indent + describe(child) + "\n" + tree(child, indent + "  "))
        .collect(Collectors.joining());
  }

  private static String describe(RecordedCall call) {
    return (call.kind() == Kind.REAL ? "" : call.kind() + " ")
        + call.method().name()
        + call.arguments().stream().map(CallRecordingTest::describe).toList()
        + (call.outcome() == Outcome.RETURNED ? " = " : " " + call.outcome() + " ")
        + describe(call.result());
  }

  private static String describe(RecordedValue recorded) {
    Object value = recorded.value();
    if (!recorded.isPresent()) {
      return recorded.state().toString();
    }
    return value == null || value instanceof Comparable<?>
        ? String.valueOf(value)
        : value.getClass().getSimpleName().replaceAll("\\$.*", "");
  }

  private static List<String> locals(RecordedCall call) {
    return call.locals().stream().map(each -> each.name() + "=" + describe(each.value())).toList();
  }

  private static RecordedCall last(RecordedCall call) {
    return call.children().get(call.children().size() - 1);
  }

  private static int size(RecordedCall call) {
    return 1 + call.children().stream().mapToInt(CallRecordingTest::size).sum();
  }

  private static int line(String... markers) {
    return Fixtures.line(Till.class, markers);
  }

  @Test
  void callsHaveTheirArgumentsResultsLinesAndVariables() throws Exception {
    RecordedCall test = record("nested");
    assertThat(tree(test, ""))
        .isEqualTo(
            """
            total[2000,  SPRING ] = 1880
              discount[SPRING, 2000] = 120
                minimum[] = 1000
            total[940, ] = 940
              discount[, 940] = 0
                minimum[] = 1000
            """);
    assertThat(test.method().traits()).containsExactly(Trait.IN_TEST_CLASS);
    assertThat(locals(test)).containsExactly("total=1880");
    RecordedCall granted = test.children().get(0).children().get(0);
    assertThat(granted.receiver().value()).isInstanceOf(Till.class);
    assertThat(granted.method().parameterNames()).containsExactly("coupon", "subtotal");
    assertThat(locals(granted)).containsExactly("coupon=SPRING", "subtotal=2000", "percent=6");
    assertThat(last(granted).method().traits()).containsExactly(Trait.TRIVIAL_GETTER);
    RecordedCall refused = last(last(test));
    assertThat(refused.lines()).containsExactly(line("subtotal > minimum"), line("return 0;"));
    assertThat(refused.exitLine()).isEqualTo(line("return 0;"));
  }

  @Test
  void eachRoundOfATestsLoopIsAStatementOfItsOwn() throws Exception {
    List<RecordedCall> calls = record("loop").children();
    assertThat(calls)
        .extracting(RecordedCall::callerLine)
        .hasSize(4)
        .containsOnly(Fixtures.line(Scenarios.class, "till.discount("));
    assertThat(calls.get(1).statement())
        .isEqualTo(calls.get(0).statement())
        .isNotEqualTo(calls.get(2).statement());
  }

  @Test
  void aCallThatThrewHasItsLineAndVariables() throws Exception {
    RecordedCall test = record("throwing");
    assertThat(locals(test)).containsExactly("none=0");
    assertThat(last(test).result().value()).isSameAs(thrown);
    assertThat(locals(last(test))).containsExactly("cents=1000", "items=0", "total=1500");
    assertThat(last(test).exitLine()).isEqualTo(line("total / items"));
  }

  @Test
  void closingAResourceHidesNeitherTheLineNorTheVariablesOfAThrow() throws Exception {
    RecordedCall read = last(record("closing"));
    assertThat(locals(read)).containsExactly("text=!", "reader=StringReader", "first=33");
    assertThat(read.exitLine()).isEqualTo(line("\"shouting\""));
    assertThat(read.caught()).isEmpty();
  }

  @Test
  void aSwallowedExceptionIsNotedWithTheLineOfItsCatch() throws Exception {
    assertThat(last(record("swallowing")).caught())
        .singleElement()
        .returns(NumberFormatException.class.getName(), RecordedCall.Caught::type)
        .returns(line("swallowed)"), RecordedCall.Caught::line);
  }

  @Test
  void aConstructorThatThrewIsNeverShownAsHavingReturned() throws Exception {
    RecordedCall test = record("constructing");
    assertThat(test.children()).hasSize(3);
    assertThat(last(test.children().get(0)).outcome()).isEqualTo(Outcome.THREW);
    assertThat(locals(last(test.children().get(1)))).containsExactly("slots=6", "coins=12");
  }

  @Test
  void aListThatGrewIsMarkedAsChangedSinceTheEntryAndNotSinceTheExit() throws Exception {
    RecordedCall fill = last(record("changing"));
    assertThat(fill.arguments().get(0).changedSince()).isTrue();
    assertThat(fill.arguments().get(0).sizeThen()).isZero();
    assertThat(fill.locals().get(0).value().changedSince()).isFalse();
  }

  @Test
  void numbersShortStringsAndLiveObjectsSurviveACollection() throws Exception {
    RecordedCall keep = last(record("collecting"));
    assertThat(describe(keep)).isEqualTo("keep[1., 5000, COLLECTED] = 1.5000");
    assertThat(keep.receiver().isPresent()).isTrue();
  }

  @Test
  void theLastOfThousandsOfLambdaCallsIsKept() throws Exception {
    RecordedCall test = record("matching");
    assertThat(describe(last(test))).endsWith("[9000] = false");
    assertThat(describe(test.children().get(0))).endsWith("[0] = true");
    assertThat(test.children()).anyMatch(call -> call.droppedBefore() > 5000);
  }

  @Test
  void aLongLoopTakesBoundedRoomAndTheCallsAroundItAreKept() throws Exception {
    RecordedCall test = record("longLoop");
    assertThat(size(test)).isLessThan(6500);
    assertThat(test.children())
        .extracting(call -> call.method().name())
        .containsExactly("fill", "sumThenAverage", "total");
    RecordedCall afterLoop = last(test.children().get(1));
    assertThat(describe(afterLoop)).isEqualTo("perItem[0, 4] = 125");
    assertThat(afterLoop.droppedBefore()).isPositive();
    assertThat(tree(last(test), "")).isEqualTo("discount[, 1] = 0\n  minimum[] = 1000\n");
  }

  @Test
  void thePathOfAnExceptionSurvivesASpentBudget() throws Exception {
    RecordedCall share = last(last(record("throwingAfterLongLoop")));
    assertThat(describe(share)).isEqualTo("share[0] THREW ArithmeticException");
    assertThat(tree(share, "")).isEqualTo("perItem[7, 0] THREW ArithmeticException\n");
    assertThat(locals(last(share))).containsExactly("cents=7", "items=0", "total=507");
  }

  @Test
  void aStackOverflowLeavesItsCycleAndComesFromTheProgramsOwnCode() throws Exception {
    assertThat(tree(record("recursing"), ""))
        .startsWith(
            """
            ping[0] THREW StackOverflowError
              pong[1] THREW StackOverflowError
                ping[2] THREW StackOverflowError
            """);
    assertThat(thrown.getStackTrace()[0].getClassName()).isEqualTo(Till.class.getName());
  }

  @Test
  void aRecursiveMethodHasItsExceptionAndLineAndAtAThrowItsVariables() throws Exception {
    RecordedCall test = record("throwingInRecursion");
    RecordedCall outer = last(test.children().get(0));
    assertThat(describe(outer)).isEqualTo("halve[4, 0] THREW IllegalStateException");
    assertThat(outer.exitLine()).isEqualTo(line("return halve("));
    assertThat(locals(last(outer))).containsExactly("cents=2", "rounds=1", "half=1");
    assertThat(last(outer).exitLine()).isEqualTo(line("\"a cent\""));
    assertThat(describe(last(test))).isEqualTo("halve[1, 0] THREW ArithmeticException");
    assertThat(last(test).exitLine()).isEqualTo(line("100 / half"));
  }

  @Test
  void aMockHasItsRealOutcomeAndStubbingIsToldApart() throws Exception {
    assertThat(tree(record("mocking"), "").replaceAll("lambda\\S*\\[", "answer["))
        .isEqualTo(
            """
            MOCK_SETUP rateOf[null] = 0
            MOCK_SETUP rateOf[XX] = 0
            tax[Till, DE] = 38
              MOCK rateOf[DE] = 19
                answer[InterceptedInvocation] = 19
            MOCK_SETUP rateOf[DE] = 0
            tax[Till, XX] THREW IllegalStateException
              MOCK rateOf[XX] THREW IllegalStateException
            """);
  }

  @Test
  void aMockOfAProjectClassDoesNotLookLikeTheRealThing() throws Exception {
    assertThat(tree(record("mockingAProjectClass"), ""))
        .contains(
            """
            delegate[Till] = 0
              MOCK discount[SPRING, 5000] = 0
            """)
        .endsWith(
            """
            delegate[Till] = 300
              MOCK discount[SPRING, 5000] = 300
                discount[SPRING, 5000] = 300
                  MOCK minimum[] = 1000
                    minimum[] = 1000
            """);
  }

  @Test
  void aRecordingHoldsOnlyTheCallsOfItsOwnThread() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<Void> done = new CompletableFuture<>();
    CompletableFuture<List<RecordedCall>> other =
        CompletableFuture.supplyAsync(
            () -> {
              Journal journal = new Journal(false, (exception, site) -> {});
              Journals.Scope recording = journal.recordCalls();
              started.countDown();
              done.join();
              new Scenarios().swallowing();
              recording.close();
              return journal.calls();
            });
    started.await();
    RecordedCall own = record("throwingAfterLongLoop");
    done.complete(null);
    assertThat(tree(last(last(own)), "")).isEqualTo("perItem[7, 0] THREW ArithmeticException\n");
    assertThat(tree(other.get().get(1), "")).isEqualTo("parseOrZero[x] = 0\n");
  }
}
