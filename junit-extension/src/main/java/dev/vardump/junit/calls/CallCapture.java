package dev.vardump.junit.calls;

import dev.vardump.builtin.guard.MockDetector;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.record.RecordedMethod;
import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.record.RecordedValue;
import dev.vardump.junit.record.Sizes;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Value;
import dev.vardump.junit.report.collect.ReportCapture;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.secret.Redactor;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Captures the values of recorded calls, each call into a small tree of its own. */
final class CallCapture {
  /** The captured values of one call, which can be read once the report's capture has finished. */
  final class Values {
    private final TracedCall node;
    private final List<RootValue> roots = new ArrayList<>();
    private final List<@Nullable String> remarks = new ArrayList<>();
    private final Supplier<Tree> tree;
    private final int result;

    /** The values that are objects, which may have changed after the call. */
    private final BitSet readLater = new BitSet();

    /**
     * The fields that may have been assigned again, or whose object may have changed, after the
     * call.
     */
    private final BitSet mutableFields = new BitSet();

    private Values(TracedCall node, List<String> fields, CaptureRules rules) {
      this.node = node;
      RecordedCall call = node.call;
      for (int i = 0; i < call.arguments().size(); i++) {
        add(
            secrets.parameterName(node, i),
            secrets.isUnnamedText(node, i) ? noteOf("hidden") : call.arguments().get(i),
            secrets.isSecretArgument(node, i));
      }
      boolean hasResult = node.threw() || (node.returned() && !node.method().returnsVoid());
      result = hasResult ? roots.size() : -1;
      if (hasResult) {
        // The state of a builder after the failure would look like the outcome of each step.
        RecordedValue shown =
            LiveObjects.same(call.result(), call.receiver()) ? noteOf("this") : call.result();
        add(node.threw() ? "thrown" : RETURNED, shown, secrets.isSecretResult(node));
      }
      for (RecordedCall.Variable local : call.locals()) {
        int parameter = node.method().parameterNames().indexOf(local.name());
        if (parameter < 0 || !isUnchanged(call.arguments().get(parameter), local.value())) {
          Object value = local.value().value();
          add(local.name(), local.value(), secrets.isSecretName(node, local.name(), value));
        }
      }
      if (call.receiver().isPresent() && !node.isTestCode() && !node.isMock()) {
        add("this", call.receiver(), false);
      }
      fields.forEach(this::addField);
      tree = capture.session().captureEvaluated(roots, rules);
    }

    private static RecordedValue noteOf(String text) {
      return RecordedValue.of(ViewImpl.note(text), Sizes.UNKNOWN);
    }

    private static boolean isUnchanged(RecordedValue argument, RecordedValue atExit) {
      return LiveObjects.same(argument, atExit) || (!argument.isPresent() && !atExit.isPresent());
    }

    private void add(String name, RecordedValue recorded, boolean secret) {
      Object value = recorded.value();
      if (!recorded.isPresent()) {
        value =
            ViewImpl.note(
                recorded.state() == RecordedValue.State.COLLECTED ? "collected" : "not recorded");
      } else if (secret) {
        capture.session().addSecret(value);
        value = ViewImpl.SECRET;
      } else if (secrets.isPartOfSecret(node, value) || holders.isCopyOfSecret(node, value)) {
        value = ViewImpl.SECRET;
      } else if (secrets.isHiddenByUser(node, name.equals(RETURNED) ? node.property() : name)) {
        value = ViewImpl.note("hidden");
      } else if (value instanceof AssertionError) {
        // An assertion's message spells values out in its own way, and the report has it already.
        value = ViewImpl.note("message not shown").withType(value.getClass());
      } else if (value instanceof String text && node.method().name().equals("toString")) {
        // The text names its parts, so even a short secret in it can be recognised.
        value = capture.redactor().maskPairs(text, Redactor.Scope.VALUE);
      } else if (value != null && !LiveObjects.isScalar(value) && !(value instanceof ViewImpl)) {
        readLater.set(roots.size(), !(value instanceof Throwable) && !MockDetector.isMock(value));
        value = capture.canRead(name, value) ? value : ViewImpl.note("not read");
      }
      roots.add(new RootValue(name, value, false));
      remarks.add(recorded.changedSince() ? "changed since" : null);
    }

    private void addField(String written) {
      String name = written.replaceFirst("^this\\.", "");
      LiveObjects.Field field = LiveObjects.fieldOf(node, name);
      if (field == null || secrets.isHiddenByUser(node, name)) {
        return;
      }
      Object value = field.value();
      add(written, RecordedValue.of(value, Sizes.UNKNOWN), secrets.isSecretName(node, name, value));
      mutableFields.set(
          roots.size() - 1, !field.reader().info().isFinal() || readLater.get(roots.size() - 1));
    }

    /** Returns the call without its children. */
    Call call(@Nullable String remark) {
      List<Value> arguments =
          IntStream.range(0, node.call.arguments().size()).mapToObj(this::value).toList();
      Call.Outcome outcome =
          node.returned()
              ? Call.Outcome.RETURNED
              : node.threw() ? Call.Outcome.THREW : Call.Outcome.UNKNOWN;
      return new Call(
          nameOf(node), arguments, outcome, result < 0 ? null : value(result), remark, List.of());
    }

    List<Value> all() {
      return IntStream.range(0, roots.size())
          .filter(i -> !mutableFields.get(i))
          .mapToObj(this::value)
          .toList();
    }

    /** Returns the variables with these names: the fields that can change, or all others. */
    List<Value> named(Collection<String> names, boolean mutable) {
      return indexesOf(names)
          .filter(i -> mutableFields.get(i) == mutable)
          .mapToObj(this::value)
          .toList();
    }

    boolean hasAny(Collection<String> names) {
      return indexesOf(names).findAny().isPresent();
    }

    /** Whether the call's row, or one of the named variables, shows an object. */
    boolean showsObjects(Collection<String> names) {
      int inRow = node.call.arguments().size() + (result < 0 ? 0 : 1);
      return IntStream.concat(IntStream.range(0, inRow), indexesOf(names)).anyMatch(readLater::get);
    }

    private IntStream indexesOf(Collection<String> names) {
      List<@Nullable String> labels = roots.stream().map(RootValue::label).toList();
      return names.stream()
          .mapToInt(labels::lastIndexOf)
          .filter(i -> i >= 0 && i != result && !(roots.get(i).value() instanceof Throwable));
    }

    private Value value(int index) {
      return new Value(tree.get(), tree.get().roots().get(index), remarks.get(index));
    }
  }

  private static final String RETURNED = "returned";
  private static final int MAX_UNSHOWN_OBJECTS = 500;

  private final ReportCapture capture;
  private final CallSecrets secrets;
  private final SecretHolders holders;
  private final CaptureRules detailed;
  private final CaptureRules brief;
  private final Set<@Nullable Object> searched = LiveObjects.identitySet();

  CallCapture(ReportCapture capture) {
    this.capture = capture;
    CaptureRules rules = capture.rules().forRecordedCalls();
    secrets = new CallSecrets(rules);
    Settings settings = rules.settings().with(Option.FULLDUMP, false);
    detailed = rules.with(atMost(atMost(settings, Option.NODE_MAX, 300), Option.TEXT_MAX, 10_000));
    brief =
        rules.with(
            atMost(
                atMost(atMost(settings, Option.NODE_MAX, 40), Option.STRING_MAX, 200),
                Option.MAX_DEPTH,
                2));
    holders = new SecretHolders(capture, brief);
  }

  private static Settings atMost(Settings settings, Option<Integer> limit, int max) {
    return settings.with(limit, Math.min(settings.limit(limit), max));
  }

  /** Captures a call that the console shows, with the fields that its quoted lines name. */
  Values detailed(TracedCall node, List<String> fields) {
    return new Values(node, fields, detailed);
  }

  Values brief(TracedCall node) {
    return new Values(node, List.of(), brief);
  }

  Supplier<Value> exception(RecordedCall.Caught caught) {
    Object value =
        caught.exception().isPresent()
            ? caught.exception().value()
            : ViewImpl.note("collected").withType(simpleName(caught.type()));
    Supplier<Tree> tree =
        capture.session().captureEvaluated(List.of(RootValue.of(value)), detailed);
    return () -> new Value(tree.get(), tree.get().roots().get(0), null);
  }

  /** Learns the secrets of a call that is not shown, since a copy of one may be. */
  void collectSecrets(TracedCall node) {
    RecordedCall call = node.call;
    for (int i = 0; i < call.arguments().size(); i++) {
      collect(call.arguments().get(i).value(), secrets.isSecretArgument(node, i));
    }
    collect(call.result().value(), secrets.isSecretResult(node));
    for (RecordedCall.Variable local : call.locals()) {
      Object value = local.value().value();
      collect(value, secrets.isSecretName(node, local.name(), value));
    }
  }

  private void collect(@Nullable Object value, boolean secret) {
    if (secret) {
      capture.session().addSecret(value);
    } else if (!LiveObjects.isScalar(value)
        && searched.size() < MAX_UNSHOWN_OBJECTS
        && searched.add(value)) {
      capture.session().capture(List.of(RootValue.of(value)), brief);
    }
  }

  /** Returns a name such as {@code Cart.add}, {@code new Cart} or {@code Cart.lambda}. */
  static String nameOf(TracedCall node) {
    RecordedMethod method = node.method();
    String type = simpleName(method.className());
    if (method.is(Trait.CONSTRUCTOR)) {
      return "new " + type;
    }
    return type + "." + (method.is(Trait.LAMBDA) ? "lambda" : method.name());
  }

  /**
   * Keeps the outer class, without which a name such as {@code Builder} or {@code 1} says little.
   */
  private static String simpleName(String binaryName) {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1).replaceAll("\\$(?=\\p{L})", ".");
  }
}
