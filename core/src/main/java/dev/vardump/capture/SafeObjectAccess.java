package dev.vardump.capture;

import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * Applies the safety rules of capture for code that reads an object by itself, such as a template's
 * error page.
 */
public final class SafeObjectAccess {
  private SafeObjectAccess() {}

  /**
   * Returns the object or, for a loaded proxy, its target. Returns null for a mock, a secret key or
   * an unloaded proxy.
   */
  public static @Nullable Object unwrap(Object value) {
    ClassInfo info = ClassInfo.of(value.getClass());
    ViewImpl guarded = new GuardFilters().view(value, info);
    if (guarded == null) {
      return info.isSecret() || info.isProxy() ? null : value;
    }
    return guarded.body() instanceof ViewBody.Replacement instead && instead.value() != null
        ? unwrap(instead.value())
        : null;
  }

  /**
   * Whether a filter or {@code toDump} chooses what is shown of the value, and so may be hiding the
   * rest.
   */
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
  public static boolean hides(
      Object owner, FieldInfo slot, @Nullable Object value, CaptureRules rules) {
    TypeName holder = TypeName.of(owner.getClass());
    SecretPolicy secrets = rules.secretPolicy();
    return value != null
        && (secrets.ignoresMember(slot.name(), holder, slot.owner())
            || secrets.ofMember(slot.secrecy(), slot.name(), holder, slot.owner()).masks(value));
  }
}
