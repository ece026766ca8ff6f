package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.record.RecordedMethod;
import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.record.RecordedValue;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.Causes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recorded call with a link to its caller. The tree leaves out what the user did not write or did
 * not mean as a call: compiler-generated methods, calls that only stub or verify a mock, and the
 * step from a spy to its real method.
 */
final class TracedCall {
  final RecordedCall call;
  final @Nullable TracedCall parent;
  final List<TracedCall> children = new ArrayList<>();

  /** The call as its caller made it, which differs from {@link #call} behind a generated method. */
  final RecordedCall callSite;

  /** The number of calls in this subtree, including this one. */
  final int size;

  private TracedCall(RecordedCall call, RecordedCall callSite, @Nullable TracedCall parent) {
    this.call = call;
    this.callSite = callSite;
    this.parent = parent;
    call.children().forEach(child -> add(child, child));
    size = 1 + children.stream().mapToInt(child -> child.size).sum();
  }

  static TracedCall root(RecordedCall call) {
    return new TracedCall(call, call, null);
  }

  private void add(RecordedCall child, RecordedCall site) {
    if (child.method().is(Trait.SYNTHETIC) || isSpyRunningRealMethod(child)) {
      child.children().forEach(grandchild -> add(grandchild, site));
    } else if (child.kind() != RecordedCall.Kind.MOCK_SETUP) {
      children.add(new TracedCall(child, site, this));
    }
  }

  private static boolean isSpyRunningRealMethod(RecordedCall call) {
    if (call.kind() != RecordedCall.Kind.MOCK || call.children().size() != 1) {
      return false;
    }
    RecordedCall real = call.children().get(0);
    return real.kind() == RecordedCall.Kind.REAL
        && real.method().name().equals(call.method().name())
        && LiveObjects.same(real.receiver(), call.receiver());
  }

  RecordedMethod method() {
    return call.method();
  }

  /** Identifies the method. Overloads have different keys. */
  String methodKey() {
    return method().className() + "." + method().name() + method().descriptor();
  }

  /** Returns null if the class cannot be found by its name. */
  @Nullable Class<?> declaringClass() {
    return LibraryReflection.load(method().className(), method().loader());
  }

  StackTraceElement frameAt(int line) {
    return new StackTraceElement(
        method().className(), method().name(), method().sourceFile(), line);
  }

  /** The value of a local variable or parameter at the exit, or null if there is no such name. */
  @Nullable RecordedValue local(String name) {
    return call.locals().stream()
        .filter(variable -> variable.name().equals(name))
        .map(RecordedCall.Variable::value)
        .findFirst()
        .orElse(null);
  }

  /** The line of the parent that made this call, if the parent is in a test class, or else 0. */
  int callerLine() {
    return callSite.callerLine();
  }

  boolean isMock() {
    return call.kind() == RecordedCall.Kind.MOCK;
  }

  /**
   * Whether the method is in the test class, a superclass or an enclosing class. Other classes of
   * the test sources, such as fakes, are treated as code under test.
   */
  boolean isTestCode() {
    TracedCall root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    Class<?> type = method().is(Trait.IN_TEST_CLASS) && !isMock() ? declaringClass() : null;
    return type != null
        && (type.isInstance(root.call.receiver().value())
            || (root.method().className() + "$").startsWith(type.getName() + "$"));
  }

  /** Whether a mock answered without running any of the project's code. */
  boolean isStubbed() {
    return isMock() && children.stream().allMatch(TracedCall::isTestCode);
  }

  boolean threw() {
    return call.outcome() == RecordedCall.Outcome.THREW;
  }

  boolean returned() {
    return call.outcome() == RecordedCall.Outcome.RETURNED;
  }

  /** The returned value, the exception, or the object that a constructor made. */
  RecordedValue product() {
    return method().is(Trait.CONSTRUCTOR) && returned() ? call.receiver() : call.result();
  }

  /**
   * Whether the call is a getter, or a constructor of an exception or one that only calls getters.
   */
  boolean isTrivial() {
    return returned()
        && !isMock()
        && (method().is(Trait.TRIVIAL_GETTER)
            || isGeneratedEquals()
            || (method().is(Trait.CONSTRUCTOR)
                && call.caught().isEmpty()
                && (call.receiver().value() instanceof Throwable
                    || children.stream()
                        .allMatch(child -> child.isTrivial() || child.isValidation()))));
  }

  /**
   * The compiler generates a record's {@code equals} on one line, with a parameter named {@code o}.
   */
  private boolean isGeneratedEquals() {
    return method().name().equals("equals")
        && call.receiver().value() instanceof Record
        && call.lines().size() == 1
        && method().parameterNames().equals(List.of("o"));
  }

  /**
   * Whether the call looks like a precondition check that passed, such as {@code
   * Validate.notNull(x)}.
   */
  boolean isValidation() {
    return returned()
        && method().is(Trait.STATIC)
        && children.isEmpty()
        && method().name().matches("(require|check|validate|verify|assert|not|isTrue).*")
        && (method().returnsVoid()
            || call.arguments().stream().anyMatch(each -> LiveObjects.same(each, call.result())));
  }

  /** A lambda that ran once, as in {@code assertThrows}, adds nothing to the quoted statement. */
  boolean needsRow() {
    return !(method().is(Trait.LAMBDA) && isTestCode() && series().size() == 1);
  }

  /**
   * Whether the method is a setter, or takes one value and returns its own type as a builder does.
   */
  boolean isSetter() {
    RecordedMethod method = method();
    return call.arguments().size() == 1
        && !method.is(Trait.STATIC)
        && (method.name().matches("(set|with)\\p{Lu}.*")
            || method.descriptor().endsWith(")L" + method.className().replace('.', '/') + ";"));
  }

  /** Returns {@code pin} for {@code getPin}, {@code setPin}, {@code withPin} and {@code pin}. */
  String property() {
    String name = method().name();
    String rest = name.replaceFirst("^(get|is|set|with)(?=\\p{Lu})", "");
    return rest.equals(name) ? name : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** Whether the call ended with this exception, or with one that it caused. */
  boolean threwBecauseOf(RecordedValue exception) {
    return threw()
        && call.result().value() instanceof Throwable thrown
        && Causes.chain(thrown).stream()
            .anyMatch(cause -> LiveObjects.same(cause, exception.value()));
  }

  /** Returns the last exception that the call caught, unless it passed that on or is test code. */
  RecordedCall.@Nullable Caught swallowed() {
    List<RecordedCall.Caught> caught = call.caught();
    RecordedCall.Caught last = caught.isEmpty() ? null : caught.get(caught.size() - 1);
    return last == null || threwBecauseOf(last.exception()) || isTestCode() ? null : last;
  }

  /** The calls of the same method that the same statement, or else the same caller, made. */
  List<TracedCall> series() {
    return parent == null
        ? List.of(this)
        : parent.children.stream()
            .filter(each -> each.callSite.statement() == callSite.statement())
            .filter(each -> each.methodKey().equals(methodKey()))
            .toList();
  }

  /**
   * Returns the call that stands for this call's series. Where a few calls went one way and all the
   * others went another, it is the last of the few. Otherwise it is this call.
   */
  TracedCall oddOneOut() {
    List<TracedCall> series = series();
    List<List<TracedCall>> groups =
        series.stream().collect(Collectors.groupingBy(TracedCall::behaviour)).values().stream()
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    List<TracedCall> few = groups.get(0);
    return groups.size() == 2 && 2 * few.size() < series.size() ? few.get(few.size() - 1) : this;
  }

  /** What tells calls that went different ways apart: the lines that ran, and boolean results. */
  Set<String> behaviour() {
    return subtree().stream()
        .map(
            each ->
                each.methodKey()
                    + each.call.lines()
                    + (each.call.result().value() instanceof Boolean result ? result : ""))
        .collect(Collectors.toSet());
  }

  /** Whether this is one of a series of tests on different objects, as in {@code allMatch}. */
  boolean endsSeriesOnDifferentObjects() {
    return call.result().value() instanceof Boolean
        && call.receiver().isPresent()
        && series().stream()
            .anyMatch(each -> !LiveObjects.same(each.call.receiver(), call.receiver()));
  }

  /** How many calls directly under this one the recorder dropped. */
  long unrecordedChildren() {
    return call.droppedAtEnd()
        + call.children().stream().mapToLong(RecordedCall::droppedBefore).sum();
  }

  /** The receiver, the arguments and the result, where they are known and not null. */
  Stream<Object> operands() {
    return Stream.concat(Stream.of(call.receiver(), call.result()), call.arguments().stream())
        .flatMap(value -> Stream.ofNullable(value.value()));
  }

  /** This call and all calls under it, in the order that they started. */
  List<TracedCall> subtree() {
    List<TracedCall> all = new ArrayList<>(size);
    addSubtreeTo(all);
    return all;
  }

  private void addSubtreeTo(List<TracedCall> all) {
    all.add(this);
    children.forEach(child -> child.addSubtreeTo(all));
  }

  /**
   * Leaves out trivial calls. A getter stays if it ends a series of calls on different objects, as
   * in {@code allMatch(Item::inStock)}, because the last object is the one that decided the result.
   */
  static List<TracedCall> withoutTrivial(List<TracedCall> calls) {
    List<TracedCall> shown = new ArrayList<>(calls);
    shown.removeIf(TracedCall::isTrivial);
    TracedCall last = last(calls, call -> true);
    if (shown.isEmpty() && last != null && last.endsSeriesOnDifferentObjects()) {
      shown.add(last);
    }
    return shown;
  }

  /** Returns the last of the calls that passes the test, or null. */
  static @Nullable TracedCall last(List<TracedCall> calls, Predicate<TracedCall> test) {
    for (int i = calls.size() - 1; i >= 0; i--) {
      if (test.test(calls.get(i))) {
        return calls.get(i);
      }
    }
    return null;
  }
}
