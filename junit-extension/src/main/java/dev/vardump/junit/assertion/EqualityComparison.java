package dev.vardump.junit.assertion;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.compare.DiffSide;
import dev.vardump.compare.TreeComparer;
import dev.vardump.config.DumperAccess;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.tree.Comparison;
import dev.vardump.type.TypeName;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The two sides of an equality assertion, compared field by field. */
public final class EqualityComparison {
  private static final int MOST_CULPRITS = 3;

  private final @Nullable Object expected;
  private final @Nullable Object actual;
  private final Dumper dumper;
  private final CapturedObjects left;
  private final CapturedObjects right;
  private final Comparison comparison;

  public EqualityComparison(@Nullable Object expected, @Nullable Object actual, Dumper dumper) {
    this.expected = expected;
    this.actual = actual;
    this.dumper = dumper;
    CaptureRules rules = DumperAccess.rulesOf(dumper);
    DiffSide ofExpected = new DiffSide(expected, rules);
    DiffSide ofActual = new DiffSide(actual, rules);
    left = ofExpected.survey();
    right = ofActual.survey();
    comparison = TreeComparer.compare(ofExpected, ofActual);
  }

  /** Whether a dump of the actual value shows all of its fields that are not secret. */
  public boolean showsActualWhole() {
    return !right.isCustomised();
  }

  /** Whether the two are known to be alike. */
  public boolean holds() {
    return expected == actual || (comparison.complete() && comparison.changes().isEmpty());
  }

  /** At most this many differences, with the number of the others. */
  public String text(int most) {
    return renderer(comparison).text(most);
  }

  /** The differences or, where there are none, why {@code equals} may still have said no. */
  public DiffRenderer explained() {
    return explained(false);
  }

  /** As the other form; {@code byIdentity} says that the two had to be one object. */
  public DiffRenderer explained(boolean byIdentity) {
    if (!comparison.changes().isEmpty()) {
      return renderer(comparison);
    }
    String verdict = comparison.complete() ? "alike field by field" : "alike as far as compared";
    if (byIdentity) {
      return renderer(comparison.withFirstRemark(verdict + ", but not the same instance"));
    }
    List<String> culprits = typesWithoutEquals();
    if (!culprits.isEmpty()) {
      verdict +=
          ", but "
              + String.join(" and ", culprits)
              + (culprits.size() == 1 ? " does" : " do")
              + " not override equals";
    } else if (actual != null && expected != actual) {
      verdict +=
          ", and " + TypeName.of(actual.getClass()).simple() + " overrides equals: look there";
    }
    return renderer(comparison.withFirstRemark(verdict));
  }

  private DiffRenderer renderer(Comparison of) {
    return new DiffRenderer(of, DumperAccess.rulesOf(dumper).settings());
  }

  /** Outermost first, leaving out the objects that both sides hold, which equal themselves. */
  private List<String> typesWithoutEquals() {
    Set<Object> inActual = identitySet(right.objects());
    Set<Class<?>> types = new LinkedHashSet<>();
    for (Object value : left.objects()) {
      if (!inActual.contains(value)) {
        types.add(value.getClass());
      }
    }
    return types.stream()
        .filter(type -> !ClassInfo.of(type).overridesEquals())
        .limit(MOST_CULPRITS)
        .map(type -> TypeName.of(type).simple())
        .toList();
  }

  private static Set<Object> identitySet(List<Object> objects) {
    Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.addAll(objects);
    return set;
  }
}
