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
 * Recognises a library's client, registry or engine by what expanding it would show: many lines, on
 * which pools, factories and locks stand by their type alone.
 */
final class InfrastructureDetector {
  private static final int MOST_VALUES_SHOWN = 8;
  private static final int FEWEST_PARTS = 4;
  private static final int MOST_PLAIN_VALUES = 100;
  private static final List<String> SERVICES =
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
  private static final int LONGEST_SERVICE_TEXT = 300;
  private static final int MOST_COUNTED = 400;
  private static final int MOST_NESTED = 8;

  private final CaptureRules rules;
  private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
  private int values;
  private int parts;
  private boolean holdsOwnData;

  private InfrastructureDetector(CaptureRules rules) {
    this.rules = rules;
  }

  /** One whose text would show the user's objects is a holder of data, however it is wired. */
  static boolean isAllThereIsTo(Object value, ClassPlan plan, CaptureRules rules) {
    InfrastructureDetector wiring = new InfrastructureDetector(rules);
    wiring.count(value, 0, 0);
    boolean hasText = plan.facts.hasOwnText();
    boolean wired =
        wiring.parts >= FEWEST_PARTS
            || (!hasText && plan.facts.hasNameEndingIn(SERVICES))
            || (!hasText && !wiring.holdsOwnData && wiring.values > MOST_PLAIN_VALUES);
    return wired && wiring.values > MOST_VALUES_SHOWN && !(wiring.holdsOwnData && hasText);
  }

  /** Whether the text is a service's long account of its parts. */
  static boolean isListedIn(ViewImpl text, ClassPlan plan) {
    return text.body() instanceof ViewBody.Text body
        && body.text().length() > LONGEST_SERVICE_TEXT
        && plan.facts.hasNameEndingIn(SERVICES);
  }

  private void count(@Nullable Object value, int row, int nesting) {
    values++;
    if (value == null || values > MOST_COUNTED || nesting > MOST_NESTED || !met.add(value)) {
      return;
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    List<BuiltinFilter> families = BuiltinFilter.applyingTo(value.getClass());
    if (plan.facts.isJdkWrapper()) {
      count(GuardFilters.unwrapped(value, plan.facts), row, nesting + 1);
    } else if (plan.isLeaf || plan.guarded) {
      return;
    } else if (row > 0
        && (families.contains(BuiltinFilter.LAMBDAS)
            || families.contains(BuiltinFilter.MACHINERY)
            || families.contains(BuiltinFilter.THREADS))) {
      parts++;
      values += families.contains(BuiltinFilter.LAMBDAS) ? plan.facts.layout().instance.size() : 0;
    } else if (plan.own) {
      holdsOwnData |= row == 1;
    } else if (!plan.library) {
      inJdk(value, families, row, nesting);
    } else if (row > 0 && value instanceof Map<?, ?> map) {
      // A cache keeps its entries in a map of its own making.
      values += Math.min(MOST_COUNTED, Math.max(0, Elements.of(map).size()));
    } else if (row == 0 || (families.isEmpty() && !plan.facts.hasOwnText())) {
      List<FieldReader> fields = new ArrayList<>(plan.facts.layout().instance);
      fields.addAll(plan.facts.layout().captured);
      if (row >= rules.limits().libraries || fields.isEmpty()) {
        parts++;
        return;
      }
      for (FieldReader field : fields) {
        count(field.value(value), row + 1, nesting + 1);
      }
    }
  }

  private void inJdk(Object value, List<BuiltinFilter> families, int row, int nesting) {
    parts += families.isEmpty() ? 1 : 0;
    // A view may be of the user's collection, so only the JDK's public classes are looked into.
    Object plain =
        JdkClasses.isPublicApi(value.getClass()) || ContainerViews.isReadOnly(value) ? value : null;
    Collection<?> items =
        value instanceof Object[] array
            ? Arrays.asList(array)
            : plain instanceof Map<?, ?> map
                ? map.values()
                : plain instanceof Collection<?> all ? all : List.of();
    for (Iterator<?> each = items.iterator(); values <= MOST_COUNTED && each.hasNext(); ) {
      count(each.next(), row, nesting + 1);
    }
  }
}
