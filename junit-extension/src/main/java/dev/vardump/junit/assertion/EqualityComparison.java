package dev.vardump.junit.assertion;

import dev.vardump.capture.CapturedObjects;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Comparison;
import dev.vardump.type.TypeName;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares the two sides of an equality assertion field by field. The constructor captures them,
 * and the methods that need the result belong to the session's second phase.
 */
public final class EqualityComparison {
  private static final int MAX_TYPES_NAMED = 3;

  private final @Nullable Object expected;
  private final @Nullable Object actual;
  private final CapturedObjects inExpected = new CapturedObjects();
  private final CapturedObjects inActual = new CapturedObjects();
  private final Supplier<Comparison> comparison;

  public EqualityComparison(
      @Nullable Object expected, @Nullable Object actual, CaptureSession session) {
    this.expected = expected;
    this.actual = actual;
    comparison = session.diff(expected, actual, inExpected, inActual);
  }

  /** Whether a dump of the actual value shows all of its fields that are not secret. */
  public boolean showsActualWhole() {
    return !inActual.isCustomised();
  }

  public boolean showsBothWhole() {
    return showsActualWhole() && !inExpected.isCustomised();
  }

  /** Whether the two are known to have equal state. */
  public boolean holds() {
    return expected == actual || (comparison().complete() && comparison().changes().isEmpty());
  }

  public Comparison comparison() {
    return comparison.get();
  }

  /** Returns the differences or, if there are none, why {@code equals} may still have said no. */
  public Comparison explainedByEquals() {
    if (!comparison().changes().isEmpty()) {
      return comparison();
    }
    List<String> types = typesWithoutEquals();
    if (!types.isEmpty()) {
      String verb = types.size() == 1 ? " does" : " do";
      return explained(", but " + String.join(" and ", types) + verb + " not override equals");
    } else if (actual != null && expected != actual) {
      String type = TypeName.of(actual.getClass()).simple();
      return explained(", and " + type + " overrides equals: look there");
    }
    return explained("");
  }

  /** Returns the differences or, if there are none, that the two had to be one object. */
  public Comparison explainedByIdentity() {
    return comparison().changes().isEmpty()
        ? explained(", but not the same instance")
        : comparison();
  }

  private Comparison explained(String reason) {
    String alike = comparison().complete() ? "alike field by field" : "alike as far as compared";
    return comparison().withFirstRemark(alike + reason);
  }

  /** Returns them outermost first, without those of objects that both sides hold. */
  private List<String> typesWithoutEquals() {
    Set<Object> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    shared.addAll(inActual.objects());
    return inExpected.objects().stream()
        .filter(value -> !shared.contains(value))
        .<Class<?>>map(Object::getClass)
        .distinct()
        .filter(type -> !ClassInfo.of(type).overridesEquals())
        .limit(MAX_TYPES_NAMED)
        .map(type -> TypeName.of(type).simple())
        .toList();
  }
}
