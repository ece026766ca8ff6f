package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.FieldReader;
import dev.vardump.type.JdkClasses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes a library's client, registry or engine by what expanding it would show: many lines,
 * mostly of pools, factories and locks that are shown only by their type.
 */
final class InfrastructureDetector {
  private static final int MAX_VALUES_ALWAYS_SHOWN = 8;
  private static final int MIN_INFRASTRUCTURE_PARTS = 4;
  private static final int MAX_PLAIN_VALUES = 100;
  private static final List<String> SERVICE_SUFFIXES =
      List.of(
          "Cache",
          "Registry",
          "Client",
          "Pool",
          "Factory",
          "Manager",
          "Engine",
          "Parser",
          "Service",
          "Encoder",
          "Encryptor",
          "Verifier");
  private static final int MAX_SERVICE_TEXT_LENGTH = 300;
  private static final int MAX_COUNTED = 400;
  private static final int MAX_NESTING = 8;

  private final CaptureRules rules;
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private int values;
  private int parts;
  private boolean holdsUserData;

  private InfrastructureDetector(CaptureRules rules) {
    this.rules = rules;
  }

  /**
   * Whether an object is only infrastructure. One whose {@code toString} would show the user's
   * objects holds data, whatever else it has.
   */
  static boolean isInfrastructureObject(Object value, ClassPlan plan, CaptureRules rules) {
    InfrastructureDetector detector = new InfrastructureDetector(rules);
    detector.count(value, 0, 0);
    boolean hasText = plan.classInfo.hasOwnToString();
    boolean infrastructure =
        detector.parts >= MIN_INFRASTRUCTURE_PARTS
            || (!hasText && plan.classInfo.hasNameEndingIn(SERVICE_SUFFIXES))
            || (!hasText && !detector.holdsUserData && detector.values > MAX_PLAIN_VALUES);
    return infrastructure
        && detector.values > MAX_VALUES_ALWAYS_SHOWN
        && !(detector.holdsUserData && hasText);
  }

  /** Whether the text is a long {@code toString} in which a service lists its parts. */
  static boolean isServiceDescription(ViewImpl text, ClassPlan plan) {
    return text.body() instanceof ViewBody.Text body
        && body.text().length() > MAX_SERVICE_TEXT_LENGTH
        && plan.classInfo.hasNameEndingIn(SERVICE_SUFFIXES);
  }

  private void count(@Nullable Object value, int libraryDepth, int nesting) {
    values++;
    if (value == null || values > MAX_COUNTED || nesting > MAX_NESTING || !visited.add(value)) {
      return;
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    List<BuiltinFilter> families = BuiltinFilter.applyingTo(value.getClass());
    if (plan.classInfo.isJdkWrapper()) {
      count(GuardFilters.unwrapped(value, plan.classInfo), libraryDepth, nesting + 1);
    } else if (plan.isLeaf || plan.guarded) {
      return;
    } else if (libraryDepth > 0
        && (families.contains(BuiltinFilter.LAMBDAS)
            || families.contains(BuiltinFilter.INFRASTRUCTURE)
            || families.contains(BuiltinFilter.THREADS))) {
      parts++;
      values +=
          families.contains(BuiltinFilter.LAMBDAS) ? plan.classInfo.layout().instance.size() : 0;
    } else if (plan.isUserClass) {
      holdsUserData |= libraryDepth == 1;
    } else if (!plan.isLibraryClass) {
      countJdkObject(value, families, libraryDepth, nesting);
    } else if (libraryDepth > 0 && value instanceof Map<?, ?> map) {
      // A cache keeps its entries in its own Map implementation.
      values += Math.min(MAX_COUNTED, Math.max(0, Elements.of(map).size()));
    } else if (libraryDepth == 0 || (families.isEmpty() && !plan.classInfo.hasOwnToString())) {
      List<FieldReader> fields = new ArrayList<>(plan.classInfo.layout().instance);
      fields.addAll(plan.classInfo.layout().captured);
      if (libraryDepth >= rules.limits().maxLibraryDepth || fields.isEmpty()) {
        parts++;
        return;
      }
      for (FieldReader field : fields) {
        count(field.value(value), libraryDepth + 1, nesting + 1);
      }
    }
  }

  private void countJdkObject(
      Object value, List<BuiltinFilter> families, int libraryDepth, int nesting) {
    parts += families.isEmpty() ? 1 : 0;
    // A view may wrap the user's collection, so only the JDK's public classes are iterated.
    Object plain =
        JdkClasses.isPublicApi(value.getClass()) || ContainerViews.isReadOnly(value) ? value : null;
    Collection<?> items =
        value instanceof Object[] array
            ? Arrays.asList(array)
            : plain instanceof Map<?, ?> map
                ? map.values()
                : plain instanceof Collection<?> all ? all : List.of();
    for (Iterator<?> each = items.iterator(); values <= MAX_COUNTED && each.hasNext(); ) {
      count(each.next(), libraryDepth, nesting + 1);
    }
  }
}
