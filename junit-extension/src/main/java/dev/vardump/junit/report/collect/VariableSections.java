package dev.vardump.junit.report.collect;

import dev.vardump.builtin.guard.MockDetector;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.record.RewrittenMethod;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.Causes;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.RepetitionInfo;

/** Collects the sections for what was thrown, and for a test's arguments, locals and fields. */
final class VariableSections {
  private static final List<String> FRAMEWORK_PREFIXES =
      List.of("org.junit.", "org.assertj.core.api.", "dev.vardump.junit.DumpOnFailure");

  private final FailedTest run;
  private final TestClasses testClasses;
  private final ReportCapture capture;
  private final SecretPolicy policy;
  private final Set<String> related;
  private final Map<String, @Nullable Object> lastShown = new HashMap<>();
  private final Map<String, Object> mocks = new LinkedHashMap<>();

  /**
   * Starts with no variable shown.
   *
   * @param related the names that the failing statements mention
   */
  VariableSections(
      FailedTest run, TestClasses testClasses, ReportCapture capture, Set<String> related) {
    this.run = run;
    this.testClasses = testClasses;
    this.capture = capture;
    this.related = related;
    policy = capture.rules().secretPolicy();
  }

  /**
   * Whether an object belongs to the test framework, and so says nothing about a failure. A {@code
   * TestInfo} would also give away secret arguments, which its display name spells out.
   */
  static boolean isFrameworkObject(@Nullable Object value) {
    return value != null
        && FRAMEWORK_PREFIXES.stream().anyMatch(value.getClass().getName()::startsWith)
        && !(value instanceof RepetitionInfo);
  }

  /** Returns the Mockito mocks among the variables so far, each under its first name. */
  Map<String, Object> mocks() {
    return mocks;
  }

  /**
   * Returns the exception to show, if any. An assertion's is not shown, since the build tool prints
   * its message.
   *
   * @param replacements exceptions to prefer over those of the failure
   */
  static @Nullable Throwable exceptionToShow(List<Throwable> replacements, FailureChain failure) {
    return Stream.of(replacements, failure.chain(), failure.quoted())
        .flatMap(List::stream)
        .filter(thrown -> !isAboutTheTest(thrown))
        .findFirst()
        .orElse(null);
  }

  private static boolean isAboutTheTest(Throwable thrown) {
    return thrown instanceof AssertionError
        || Causes.causeOf(thrown) instanceof AssertionError
        || thrown instanceof InterruptedException
        || isFrameworkObject(thrown);
  }

  List<Supplier<ReportSection>> thrown(Throwable thrown) {
    ValuesBuilder section = new ValuesBuilder("Thrown", Values.Style.VARIABLES);
    List<Throwable> chain = Causes.chain(thrown, VariableSections::isFrameworkObject);
    // Beneath two or more wrappers, the root cause could be lost when the exception is shortened.
    if (chain.size() > 2) {
      section.add(capture.value("rootCause", chain.get(chain.size() - 1)), Priority.ANSWER);
    }
    section.add(capture.value("exception", thrown), Priority.ANSWER);
    return section.unlessEmpty();
  }

  List<Supplier<ReportSection>> arguments() {
    ValuesBuilder section = new ValuesBuilder("Arguments", Values.Style.VARIABLES);
    addArguments(section, run.test());
    JUnitInvocation failing = run.failing();
    if (failing != null && !failing.isTest()) {
      addArguments(section, failing);
    }
    return section.unlessEmpty();
  }

  private void addArguments(ValuesBuilder section, @Nullable JUnitInvocation invocation) {
    if (invocation != null) {
      List<String> names = ParameterNames.of(invocation.method());
      for (int i = 0; i < invocation.arguments().size(); i++) {
        addVariable(section, names.get(i), invocation.arguments().get(i));
      }
    }
  }

  /**
   * Returns a section for each frame that has variables.
   *
   * @param owner such as {@code " of failure 2"}; empty for the test's own failure
   */
  List<Supplier<ReportSection>> locals(List<RecordedFrame> frames, String owner) {
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    for (int depth = 0; depth < frames.size(); depth++) {
      RecordedFrame frame = frames.get(depth);
      int skipped = depth == 0 ? 0 : frames.get(depth - 1).height() - frame.height() - 1;
      String gap = skipped > 0 ? " (...after skipping " + skipped + " calls...)" : "";
      String location = depth == 0 && owner.isEmpty() ? "" : owner + describe(frame) + gap;
      ValuesBuilder section =
          new ValuesBuilder("Local variables" + location, Values.Style.VARIABLES);
      // A test's own "this" is shown as its fields.
      boolean showsThis = !testClasses.contains(frame.method().className());
      List<String> names = frame.site().names();
      for (int i = 0; i < names.size(); i++) {
        Object value = frame.variable(i);
        if (value != RecordedFrame.UNKNOWN && (showsThis || !names.get(i).equals("this"))) {
          addVariable(section, names.get(i), value);
        }
      }
      sections.addAll(section.unlessEmpty());
    }
    return sections;
  }

  private String describe(RecordedFrame frame) {
    RewrittenMethod method = frame.method();
    String at = " at " + FailureSite.locationOf(frame.place());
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
    String qualifier = testClasses.contains(method.className()) ? "" : owner + ".";
    return " in " + qualifier + method.name() + "()" + at;
  }

  /** Leaves out a variable that only repeats another, as a lambda's copy of a local does. */
  private void addVariable(ValuesBuilder section, String name, @Nullable Object value) {
    boolean repeats =
        lastShown.containsKey(name) && SubexpressionValue.isSame(lastShown.get(name), value);
    noteSecret(name, value, policy.ofLabel(name));
    if (!repeats && !policy.ignoresKey(name) && !isFrameworkObject(value)) {
      lastShown.put(name, value);
      noteMock(name, value);
      section.add(capture.value(name, value), priorityOf(name, Priority.VARIABLE));
    }
  }

  List<Supplier<ReportSection>> watched() {
    ValuesBuilder section = new ValuesBuilder("Watched", Values.Style.VARIABLES);
    run.journal()
        .watched()
        .forEach(
            (name, value) -> {
              noteMock(name, value);
              section.add(capture.chosenValue(name, value), Priority.RELATED);
            });
    return section.unlessEmpty();
  }

  /** Returns a section for the test's instance, and one for each instance that encloses it. */
  List<Supplier<ReportSection>> fields() {
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    List<Object> instances = run.instances();
    for (int i = 0; i < instances.size(); i++) {
      Object instance = instances.get(i);
      String title = i == 0 ? "Fields" : "Fields of " + instance.getClass().getSimpleName();
      ValuesBuilder section = new ValuesBuilder(title, Values.Style.VARIABLES);
      capture.secretExpressions().fieldsOf(instance).forEach(f -> addField(section, instance, f));
      // A test may have dozens of fields, and those that its statement names must stand out.
      section.sortByPriority();
      sections.addAll(section.unlessEmpty());
    }
    return sections;
  }

  /** Shows, masks or ignores a field as a dump of its instance would. */
  private void addField(ValuesBuilder section, Object instance, FieldValue field) {
    Object value = field.value();
    FieldInfo info = field.info();
    Secrecy secrecy = capture.secretExpressions().secrecyOf(info, instance);
    noteSecret(info.name(), value, secrecy);
    // A helper may have been handed the field under the same name.
    boolean repeats =
        value != null && !(value instanceof Comparable) && lastShown.get(info.name()) == value;
    if (!repeats
        && !isFrameworkObject(value)
        && !policy.ignoresMember(info.name(), TypeName.of(instance.getClass()), info.owner())) {
      noteMock(info.label(), value);
      section.add(
          capture.value(info.label(), secrecy.masks(value) ? ViewImpl.SECRET : value),
          priorityOf(info.name(), Priority.BACKGROUND));
    }
  }

  private void noteSecret(String name, @Nullable Object value, Secrecy secrecy) {
    if (secrecy != Secrecy.ALL) {
      capture.redactor().add(value, secrecy);
    } else if (secrecy.masks(value) && related.contains(name)) {
      capture.secretExpressions().addEvaluated(value);
    } else if (secrecy.masks(value)) {
      capture.session().addSecret(value);
    }
  }

  private void noteMock(String name, @Nullable Object value) {
    if (value != null
        && MockDetector.isMock(value)
        && mocks.values().stream().noneMatch(known -> known == value)) {
      mocks.putIfAbsent(name, value);
    }
  }

  private Priority priorityOf(String name, Priority otherwise) {
    return related.contains(name) ? Priority.RELATED : otherwise;
  }
}
