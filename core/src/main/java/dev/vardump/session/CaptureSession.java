package dev.vardump.session;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.PartlyMaskedTree;
import dev.vardump.capture.RootValue;
import dev.vardump.capture.SecretScanner;
import dev.vardump.compare.DiffSide;
import dev.vardump.compare.TreeComparer;
import dev.vardump.secret.Redactor;
import dev.vardump.source.SourceRenderer;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Captures all the values of one output, with one {@link Redactor}.
 *
 * <p>It is used in two phases. First capture every value, which reads the live objects and collects
 * their secrets. Then call the suppliers, which mask those secrets wherever they appear. A secret
 * that is collected after a supplier was first called is not masked in that supplier's result.
 */
public final class CaptureSession {
  private final CaptureRules rules;
  private final Redactor redactor;

  public CaptureSession(CaptureRules rules) {
    this(rules, new Redactor(rules.secretPolicy()));
  }

  private CaptureSession(CaptureRules rules, Redactor redactor) {
    this.rules = rules;
    this.redactor = redactor;
  }

  /** Returns a session with other rules, which shares its secrets with this one. */
  public CaptureSession forPart(CaptureRules partRules) {
    return new CaptureSession(partRules, redactor.forPart(partRules.secretPolicy()));
  }

  /** Returns the redactor, for the messages and source code of the same output. */
  public Redactor redactor() {
    return redactor;
  }

  /** Captures values into one tree, in which an object that several of them hold is shown once. */
  public Supplier<Tree> capture(List<RootValue> roots) {
    return capture(roots, rules, null);
  }

  /** Captures values under other rules, such as lower limits. */
  public Supplier<Tree> capture(List<RootValue> roots, CaptureRules other) {
    return capture(roots, other, null);
  }

  /** Captures values, and records in {@code objects} the objects that were met. */
  public Supplier<Tree> capture(
      List<RootValue> roots, CaptureRules other, @Nullable CapturedObjects objects) {
    return capture(roots, other, objects, Redactor.Scope.VALUE);
  }

  /** Captures values in which a short secret that the failing statement evaluated is masked too. */
  public Supplier<Tree> captureEvaluated(List<RootValue> roots, CaptureRules other) {
    return capture(roots, other, null, Redactor.Scope.STATEMENT);
  }

  private Supplier<Tree> capture(
      List<RootValue> roots,
      CaptureRules other,
      @Nullable CapturedObjects objects,
      Redactor.Scope scope) {
    PartlyMaskedTree tree = Capture.of(roots, other, objects, redactor);
    return new Once<>(() -> tree.mask(scope));
  }

  /** Captures two values whole. They are compared after masking, which leaves digests behind. */
  public Supplier<Comparison> diff(@Nullable Object expected, @Nullable Object actual) {
    return diff(expected, actual, new CapturedObjects(), new CapturedObjects());
  }

  /** Captures two values for a diff, and records the objects that were met on each side. */
  public Supplier<Comparison> diff(
      @Nullable Object expected,
      @Nullable Object actual,
      CapturedObjects expectedObjects,
      CapturedObjects actualObjects) {
    Supplier<DiffSide> left = side(expected, expectedObjects);
    Supplier<DiffSide> right = side(actual, actualObjects);
    return new Once<>(() -> TreeComparer.compare(left.get(), right.get()));
  }

  private Supplier<DiffSide> side(@Nullable Object value, CapturedObjects objects) {
    CaptureRules whole = rules.with(CaptureRules.Purpose.DIFF);
    Supplier<Tree> tree =
        capture(List.of(RootValue.of(value)), whole, objects, Redactor.Scope.STATEMENT);
    Map<Object, Node> masks = new HashMap<>();
    Function<Object, Node> captureAlone =
        secret ->
            captureEvaluated(List.of(RootValue.of(secret)), whole).get().roots().get(0).value();
    Function<@Nullable Object, Node> numberNode =
        number ->
            redactor.isSecret(number)
                ? masks.computeIfAbsent(number, captureAlone)
                : new Node.Scalar(TypeName.NONE, number, NodeMetadata.NONE);
    return () -> new DiffSide(tree.get(), objects, numberNode);
  }

  /** Captures a value as the Java source that rebuilds it. */
  public Supplier<String> source(@Nullable Object value) {
    Supplier<Tree> tree = captureForSource(List.of(RootValue.of(value)));
    return new Once<>(() -> SourceRenderer.render(tree.get(), rules.settings()));
  }

  /**
   * Captures values for Java source. They are first captured as for text, since source does not
   * look inside what it cannot rebuild, and would show the copies of a secret that is there.
   */
  public Supplier<Tree> captureForSource(List<RootValue> roots) {
    Capture.of(roots, rules, null, redactor);
    return captureEvaluated(roots, rules.forSource());
  }

  /** Collects the secrets that a dump of the value would mask, without showing the value. */
  public void collect(@Nullable String label, @Nullable Object value) {
    Capture.of(List.of(new RootValue(label, value, false)), rules, null, redactor);
  }

  /** Adds a value that is known to be secret, or that wraps a secret. */
  public void addSecret(@Nullable Object secret) {
    SecretScanner.scan(secret, rules.secretPolicy(), redactor::add);
  }

  /** As {@link #addSecret}, with the effect of {@link Redactor#addEvaluated}. */
  public void addEvaluated(@Nullable Object secret) {
    SecretScanner.scan(secret, rules.secretPolicy(), redactor::addEvaluated);
  }

  /** A supplier that computes its result on the first call. */
  private static final class Once<T> implements Supplier<T> {
    private final Supplier<T> compute;
    private @Nullable T result;

    Once(Supplier<T> compute) {
      this.compute = compute;
    }

    @Override
    public T get() {
      if (result == null) {
        result = compute.get();
      }
      return result;
    }
  }
}
