package dev.vardump.capture;

import dev.vardump.builtin.guard.Guards;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/** Keeps the rules of capture for code that looks into an object by itself. */
public final class OpenObjects {
  private OpenObjects() {}

  /**
   * The object or, for a loaded proxy, its target. Null for a mock, a key or what is not loaded.
   */
  public static @Nullable Object behind(Object value) {
    ClassFacts facts = ClassFacts.of(value.getClass());
    Shape guarded = new Guards().view(value, facts);
    if (guarded == null) {
      return facts.isSecret() || facts.isProxy() ? null : value;
    }
    return guarded.body() instanceof Body.Instead instead && instead.value() != null
        ? behind(instead.value())
        : null;
  }

  /** Whether a filter or {@code toDump} says what to show of it, and so may hide the rest. */
  public static boolean isCustomised(Object value, CaptureRules rules) {
    try {
      for (Filter filter : rules.filters()) {
        if (filter.type().isInstance(value) && filter.view(value) != null) {
          return true;
        }
      }
    } catch (RuntimeException | LinkageError | StackOverflowError broken) {
      return true;
    }
    return ClassPlan.of(value.getClass(), rules).describer != null;
  }

  /** Whether a dump of the owner would mask this value of a field, or leave it out. */
  public static boolean hides(Object owner, Slot slot, @Nullable Object value, CaptureRules rules) {
    TypeName holder = TypeName.of(owner.getClass());
    SecretPolicy secrets = rules.secrets();
    return value != null
        && (secrets.ignoresMember(slot.name(), holder, slot.owner())
            || secrets.ofMember(slot.secrecy(), slot.name(), holder, slot.owner()).hides(value));
  }
}
