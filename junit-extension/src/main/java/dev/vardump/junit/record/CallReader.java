package dev.vardump.junit.record;

import dev.vardump.junit.record.ProbedMethod.Exit;
import dev.vardump.junit.record.ProbedMethod.Slot;
import dev.vardump.junit.record.RecordedCall.Outcome;
import dev.vardump.junit.record.RecordedMethod.Trait;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of a recording into {@link RecordedCall}s, after a test has failed. */
final class CallReader {
  private final Map<Integer, RecordedMethod> methods = new HashMap<>();
  private final Map<List<Object>, RecordedMethod> mockMethods = new HashMap<>();
  private final IdentityHashMap<Throwable, StackTraceElement[]> traces = new IdentityHashMap<>();

  List<RecordedCall> read(CallRecording recording) {
    List<RecordedCall> roots = new ArrayList<>();
    for (CallNode node = recording.root.firstChild; node != null; node = node.next) {
      if (!isHidden(node)) {
        roots.add(read(node, 0));
      }
    }
    return roots;
  }

  /** Which call happens to initialize a class is an accident, and matters only if that fails. */
  private static boolean isHidden(CallNode node) {
    return ProbedMethod.withId(node.methodId).name().equals("<clinit>")
        && node.outcome != Outcome.THREW;
  }

  private RecordedCall read(CallNode node, long droppedBefore) {
    Method mockMethod = node.mockMethod;
    Class<?> mockClass = node.mockClass;
    RecordedCall call =
        mockMethod != null && mockClass != null
            ? readMockCall(node, mockClass, mockMethod)
            : readRealCall(node);
    call.kind = node.kind;
    call.mockInvocation = node.mockInvocation;
    call.callerLine = node.callerLine;
    call.statement = node.callerStatement;
    call.droppedBefore = droppedBefore;
    List<Integer> serials = new ArrayList<>();
    long dropped = 0;
    for (CallNode child = node.firstChild; child != null; child = child.next) {
      dropped += child.droppedBefore;
      if (!isHidden(child)) {
        call.children.add(read(child, dropped));
        serials.add(child.serial);
        dropped = 0;
      }
    }
    call.droppedAtEnd = dropped + node.droppedAtEnd;
    for (CallNode.Catch caught : node.caught()) {
      int before = (int) serials.stream().filter(serial -> serial <= caught.serial()).count();
      RecordedValue exception = WeakValue.read(caught.exception(), 'L');
      call.caught.add(new RecordedCall.Caught(exception, caught.type(), caught.line(), before));
    }
    return call;
  }

  private RecordedCall readRealCall(CallNode node) {
    ProbedMethod method = ProbedMethod.withId(node.methodId);
    RecordedCall call =
        new RecordedCall(methods.computeIfAbsent(node.methodId, id -> describe(method)));
    readOutcome(node, call);
    if (method.passesReceiver()) {
      call.receiver = valueAt(node.entryValues, 0, 'L');
    }
    call.arguments = argumentsOf(method, node.entryValues);
    Exit exit = call.outcome == Outcome.UNKNOWN ? null : node.exit;
    if (exit != null) {
      readExit(node, method, exit, call);
    }
    call.lines = linesOf(node, method, exit);
    call.exitLine = exitLineOf(node, call, exit);
    // Without an exit the exception is only presumed, and library code may have replaced it.
    if (exit == null && call.result.isPresent() && call.exitLine == 0) {
      call.result = RecordedValue.NOT_RECORDED;
    }
    return call;
  }

  private static List<RecordedValue> argumentsOf(ProbedMethod method, @Nullable Object[] values) {
    int first = method.passesReceiver() ? 1 : 0;
    List<RecordedValue> arguments = new ArrayList<>();
    for (Slot parameter : method.parameters()) {
      arguments.add(valueAt(values, first + arguments.size(), parameter.sort()));
    }
    if (mayBeResumed(method, arguments)) {
      Collections.fill(arguments, RecordedValue.NOT_RECORDED);
    }
    return arguments;
  }

  /** Kotlin resumes a suspend function with zeros and nulls, and with its own continuation. */
  private static boolean mayBeResumed(ProbedMethod method, List<RecordedValue> arguments) {
    if (!method.descriptor().contains("Lkotlin/coroutines/Continuation;)")) {
      return false;
    }
    Object continuation = arguments.get(arguments.size() - 1).value();
    String function = method.name().replace("$suspendImpl", "");
    return continuation == null || continuation.getClass().getName().contains("$" + function + "$");
  }

  /** The receiver and unassigned parameters are taken from the exit if the entry lacks them. */
  private static void readExit(CallNode node, ProbedMethod method, Exit exit, RecordedCall call) {
    List<RecordedValue> parameters = argumentsOf(method, node.entryValuesAtExit);
    List<RecordedCall.Variable> variables = new ArrayList<>();
    int index = exit.firstSlotIndex();
    for (Slot slot : exit.slots()) {
      RecordedValue value = valueAt(node.exitValues, index++, slot.sort());
      if (slot.parameter() == Slot.VARIABLE) {
        variables.add(new RecordedCall.Variable(slot.name(), value));
      } else if (slot.parameter() == Slot.RECEIVER) {
        call.receiver = value;
      } else if (node.entryValues.length == 0) {
        parameters.set(slot.parameter(), value);
        call.arguments.set(slot.parameter(), value);
      }
    }
    int position = 0;
    for (Slot slot : method.parameters()) {
      if (slot.parameter() != Slot.VARIABLE) {
        variables.add(
            position++, new RecordedCall.Variable(slot.name(), parameters.get(slot.parameter())));
      }
    }
    variables.removeIf(variable -> variable.name().isEmpty() || variable.name().equals("this"));
    call.locals = variables;
  }

  private static void readOutcome(CallNode node, RecordedCall call) {
    call.outcome = node.outcome;
    String descriptor = call.method.descriptor();
    if (call.outcome == Outcome.THREW) {
      call.result = WeakValue.read(node.thrown, 'L');
    } else if (call.outcome == Outcome.RETURNED && !call.method.returnsVoid()) {
      call.result = valueAt(node.exitValues, 0, descriptor.charAt(descriptor.indexOf(')') + 1));
    }
  }

  private static RecordedValue valueAt(@Nullable Object[] values, int index, char sort) {
    return index < values.length ? WeakValue.read(values[index], sort) : RecordedValue.NOT_RECORDED;
  }

  private static List<Integer> linesOf(CallNode node, ProbedMethod method, @Nullable Exit exit) {
    Set<Integer> ran = new TreeSet<>();
    for (int i = 0; i < method.lines().length; i++) {
      if ((lineWord(node, exit, i / Integer.SIZE) & 1 << i) != 0) {
        ran.add(method.lines()[i]);
      }
    }
    return List.copyOf(ran);
  }

  private static int lineWord(CallNode node, @Nullable Exit exit, int word) {
    if (node.lineWords != null) {
      return node.lineWords[word];
    } else if (word == 0) {
      return node.lineBits;
    }
    return exit != null
            && word <= exit.lineWords()
            && valueAt(node.exitValues, exit.firstSlotIndex() - word, 'I').value()
                instanceof Integer bits
        ? bits
        : 0;
  }

  /** Methods do not keep their current line, so an exception's own stack trace is asked for it. */
  private int exitLineOf(CallNode node, RecordedCall call, @Nullable Exit exit) {
    if (exit != null && exit.line() > 0) {
      return exit.line();
    } else if (call.outcome == Outcome.THREW && call.result.value() instanceof Throwable thrown) {
      int line = lineInTrace(node, call, thrown);
      if (line > 0) {
        return line;
      }
    }
    return node.line;
  }

  private int lineInTrace(CallNode node, RecordedCall call, Throwable thrown) {
    // Recursive calls and overloads that the exception left earlier come first in the trace.
    int inner = 0;
    for (CallNode child = node.lastChild; child != null && child.threw(thrown); ) {
      ProbedMethod method = ProbedMethod.withId(child.methodId);
      if (method.name().equals(call.method.name())
          && method.owner().className().equals(call.method.className())) {
        inner++;
      }
      child = child.lastChild;
    }
    for (StackTraceElement element : traces.computeIfAbsent(thrown, CallReader::traceOf)) {
      if (element.getMethodName().equals(call.method.name())
          && element.getClassName().equals(call.method.className())
          && inner-- <= 0
          && (call.lines.isEmpty() || call.lines.contains(element.getLineNumber()))) {
        return element.getLineNumber();
      }
    }
    return 0;
  }

  private static StackTraceElement[] traceOf(Throwable thrown) {
    try {
      return Objects.requireNonNull(thrown.getStackTrace());
    } catch (RuntimeException overriddenBadly) {
      return new StackTraceElement[0];
    }
  }

  private static RecordedMethod describe(ProbedMethod method) {
    return new RecordedMethod(
        method.owner().className(),
        method.name(),
        method.descriptor(),
        method.owner().sourceFile(),
        method.owner().loader().get(),
        method.parameters().stream().map(Slot::name).toList(),
        method.lines().length == 0 ? 0 : method.lines()[0],
        method.traits());
  }

  private RecordedCall readMockCall(CallNode node, Class<?> mockClass, Method method) {
    RecordedCall call =
        new RecordedCall(
            mockMethods.computeIfAbsent(
                List.of(mockClass, method), key -> describeMock(mockedType(mockClass), method)));
    readOutcome(node, call);
    Class<?> returnType = method.getReturnType();
    if (call.result.isPresent() && call.result.value() == null && returnType.isPrimitive()) {
      // Mockito replaces a null answer with zero or false after the handler has returned.
      call.result = RecordedValue.of(Array.get(Array.newInstance(returnType, 1), 0), Sizes.UNKNOWN);
    }
    if (!call.method.is(Trait.STATIC)) {
      call.receiver = valueAt(node.entryValues, 0, 'L');
    }
    List<RecordedValue> arguments = new ArrayList<>();
    for (int i = 1; i <= method.getParameterCount(); i++) {
      arguments.add(valueAt(node.entryValues, i, 'L'));
    }
    call.arguments = arguments;
    return call;
  }

  /** A mock is an instance of the mocked class itself, or of a subtype that Mockito generated. */
  private static Class<?> mockedType(Class<?> mockClass) {
    if (!mockClass.getName().contains("$MockitoMock$")) {
      return mockClass;
    }
    Class<?> superclass = mockClass.getSuperclass();
    return superclass == Object.class && mockClass.getInterfaces().length > 1
        ? mockClass.getInterfaces()[0]
        : superclass;
  }

  private static RecordedMethod describeMock(Class<?> type, Method method) {
    String descriptor =
        MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString();
    ProbedMethod probed =
        ProbedMethod.find(method.getDeclaringClass().getName(), method.getName(), descriptor);
    List<String> names = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      String known = probed == null ? "" : probed.parameters().get(names.size()).name();
      names.add(parameter.isNamePresent() ? parameter.getName() : known);
    }
    return new RecordedMethod(
        type.getName(),
        method.getName(),
        descriptor,
        null,
        type.getClassLoader(),
        names,
        0,
        Modifier.isStatic(method.getModifiers()) ? Set.of(Trait.STATIC) : Set.of());
  }
}
