package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.record.RewrittenMethod;
import dev.vardump.junit.rewrite.ParameterNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.RepetitionInfo;

/** Sorts what a test could see into the groups of its report. */
final class ReportVariables {
  private static final List<String> FRAMEWORKS =
      List.of("org.junit.", "org.assertj.core.api.", "dev.vardump.junit.DumpOnFailure");

  final TestState state;
  private final TestRun run;
  private final TestClasses testClasses;

  ReportVariables(TestRun run, TestClasses testClasses, Set<String> named) {
    state = new TestState(Dumper.configured(), ReportVariables::isFrameworks, named);
    this.run = run;
    this.testClasses = testClasses;
  }

  /** A {@code TestInfo} would also give away the arguments, which its display name spells out. */
  private static boolean isFrameworks(Object value) {
    String name = value.getClass().getName();
    return FRAMEWORKS.stream().anyMatch(name::startsWith) && !(value instanceof RepetitionInfo);
  }

  void addArguments() {
    state.group("Arguments", name -> "(the argument " + name + ")");
    addArguments(run.test());
    JUnitInvocation failing = run.failing();
    if (failing != null && !failing.isTest()) {
      addArguments(failing);
    }
  }

  private void addArguments(@Nullable JUnitInvocation call) {
    if (call != null) {
      List<String> names = ParameterNames.of(call.method());
      for (int i = 0; i < call.arguments().size(); i++) {
        state.add(names.get(i), call.arguments().get(i));
      }
    }
  }

  void addFrames(List<RecordedFrame> frames, String whose) {
    for (int depth = 0; depth < frames.size(); depth++) {
      RecordedFrame frame = frames.get(depth);
      boolean obvious = depth == 0 && whose.isEmpty();
      int skipped = depth == 0 ? 0 : frames.get(depth - 1).height() - frame.height() - 1;
      String gap = skipped > 0 ? " (...after skipping " + skipped + " calls...)" : "";
      String place = whose + where(frame) + gap;
      state.group(
          "Local variables" + (obvious ? "" : place),
          name -> obvious ? "(the local " + name + ")" : "(" + name + place + ")");
      // A test's own "this" is shown as its fields.
      boolean showsThis = !testClasses.contains(frame.method().className());
      List<String> names = frame.site().names();
      for (int i = 0; i < names.size(); i++) {
        Object value = frame.variable(i);
        if (value != RecordedFrame.UNKNOWN && (showsThis || !names.get(i).equals("this"))) {
          state.add(names.get(i), value);
        }
      }
    }
  }

  private String where(RecordedFrame frame) {
    RewrittenMethod method = frame.method();
    String at = " at " + FailureSite.where(frame.place());
    JUnitInvocation test = run.test();
    if (test != null && test.is(method)) {
      return at;
    } else if (method.name().contains("lambda$") || method.name().equals("invokeSuspend")) {
      return " in a lambda" + at;
    }
    String owner =
        method.className().substring(method.className().lastIndexOf('.') + 1).replace('$', '.');
    if (method.name().equals("<init>")) {
      return " in new " + owner + "()" + at;
    }
    return " in "
        + (testClasses.contains(method.className()) ? "" : owner + ".")
        + method.name()
        + "()"
        + at;
  }

  /** An assertion's message is not shown, as it may spell out secrets that a dump would mask. */
  void addThrown(List<Throwable> replacements, FailureChain failure) {
    state.group("Thrown", name -> "(the thrown " + name + ")");
    Stream.of(replacements, failure.chain(), failure.quoted())
        .flatMap(List::stream)
        .filter(thrown -> !isAboutTheTest(thrown))
        .findFirst()
        .ifPresent(state::addThrown);
  }

  private static boolean isAboutTheTest(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return thrown instanceof AssertionError
        || cause instanceof AssertionError
        || thrown instanceof InterruptedException
        || isFrameworks(thrown);
  }

  void addWatched() {
    state.group("Watched", name -> "(the watched " + name + ")");
    run.journal().watched().forEach(state::addChosen);
  }

  void addFields() {
    List<Object> instances = run.instances();
    for (int i = 0; i < instances.size(); i++) {
      Object instance = instances.get(i);
      String type = instance.getClass().getSimpleName();
      String self = i == 0 ? "this." : type + ".this.";
      state.group(i == 0 ? "Fields" : "Fields of " + type, name -> self + name);
      state.addFieldsOf(instance);
    }
  }
}
