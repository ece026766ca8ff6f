package dev.vardump.capture;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Implements the {@code getters} option, which adds the results of a dumped value's getters to its
 * fields.
 */
public final class GetterValues {
  private static final int MAX_COMPARED_ITEMS = 1000;

  private GetterValues() {}

  /** Returns what to capture for a root when the option is on. */
  static @Nullable Object of(RootValue subject, CaptureRules rules) {
    Object value = subject.value();
    return subject.requested()
            && value != null
            && !rules.secretPolicy().ofLabel(subject.label()).masks(value)
        ? called(value, PropertyAccessors::of, rules)
        : value;
  }

  /**
   * Returns a view of the value with the results of the getters that {@code offered} lists for its
   * class.
   */
  public static Object called(
      Object value,
      Function<Class<?>, Map<String, java.lang.reflect.Member>> offered,
      CaptureRules rules) {
    Object target = SafeObjectAccess.unwrap(value);
    if (target == null
        || target instanceof ViewImpl
        || SafeObjectAccess.isCustomised(target, rules)) {
      return value;
    }
    ViewImpl view = ViewImpl.instead(value);
    for (Map.Entry<String, java.lang.reflect.Member> property :
        offered.apply(target.getClass()).entrySet()) {
      String name = property.getKey().replace("()", "");
      if (property.getValue() instanceof Method getter && mayCall(getter)) {
        FieldInfo slot = slotOf(target, name, getter);
        if (!rules
            .secretPolicy()
            .ignoresMember(name, TypeName.of(target.getClass()), slot.owner())) {
          view = view.with(member(target, slot, getter, rules));
        }
      }
    }
    return view.fields().isEmpty() ? value : view;
  }

  /** The JDK's getters are not all harmless: {@code URL.getContent} opens a connection. */
  private static boolean mayCall(Method getter) {
    Class<?> owner = getter.getDeclaringClass();
    return PropertyAccessors.isProperty(getter)
        && (!JdkClasses.owns(owner) || owner.getPackageName().equals("java.time"))
        && getter.trySetAccessible();
  }

  private static FieldInfo slotOf(Object owner, String name, Method getter) {
    FieldReader field = PropertyAccessors.field(owner.getClass(), name);
    Secrecy secrecy =
        PropertyAccessors.isMarkedSecret(owner.getClass(), name, getter)
            ? Secrecy.ALL
            : field == null ? SecretNames.of(name) : field.info().secrecy();
    TypeName declarer =
        field == null ? TypeName.of(getter.getDeclaringClass()) : field.info().owner();
    return new FieldInfo(name, name, declarer, secrecy, false, false);
  }

  /** Calls a getter. If it returns something other than its field's value, both are shown. */
  private static FieldValue member(
      Object owner, FieldInfo slot, Method getter, CaptureRules rules) {
    Object result = call(getter, owner);
    FieldReader field = PropertyAccessors.field(owner.getClass(), slot.name());
    Object held = field == null ? null : field.value(owner);
    if (field != null && (isSame(held, result) || haveSameItems(held, result))) {
      return new FieldValue(slot, held);
    }
    String label = field == null ? slot.name() : getter.getName() + "()";
    return new FieldValue(
        new FieldInfo(slot.name(), label, slot.owner(), slot.secrecy(), false, false),
        revealsHiddenField(owner, result, rules) ? ViewImpl.SECRET : result);
  }

  private static @Nullable Object call(Method getter, Object owner) {
    try {
      return getter.invoke(owner);
    } catch (InvocationTargetException wrapped) {
      return ViewImpl.failure(wrapped.getTargetException());
    } catch (IllegalAccessException | RuntimeException | LinkageError refused) {
      return ViewImpl.failure(refused);
    }
  }

  /**
   * Whether a getter's result contains a masked or ignored field, as a {@code getLogin()} that
   * joins name and password does.
   */
  private static boolean revealsHiddenField(
      Object owner, @Nullable Object result, CaptureRules rules) {
    for (FieldReader field : ClassInfo.of(owner.getClass()).layout().instance) {
      Object held = field.value(owner);
      if (reveals(result, held) && SafeObjectAccess.hides(owner, field.info(), held, rules)) {
        return true;
      }
    }
    return false;
  }

  /** A getter often returns a copy of its list, or an unmodifiable view of it. */
  private static boolean haveSameItems(@Nullable Object one, @Nullable Object other) {
    if (!isShortList(one) || !isShortList(other)) {
      return false;
    }
    Object[] items = ((List<?>) Objects.requireNonNull(one)).toArray();
    Object[] others = ((List<?>) Objects.requireNonNull(other)).toArray();
    return Arrays.equals(items, others, (a, b) -> isSame(a, b) ? 0 : 1);
  }

  private static boolean isShortList(@Nullable Object value) {
    return value instanceof List<?> list
        && JdkClasses.owns(list.getClass())
        && SafeObjectAccess.unwrap(list) != null
        && list.size() <= MAX_COMPARED_ITEMS;
  }

  private static boolean reveals(@Nullable Object result, @Nullable Object held) {
    if (held instanceof String secret && result instanceof String text) {
      return !secret.isEmpty() && text.contains(secret);
    }
    return isSame(held, result);
  }

  @SuppressWarnings("ReferenceEquality") // Any other equals could run the user's code.
  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other
        || (one != null
            && (one instanceof String || JdkClasses.isBoxed(one.getClass()))
            && one.equals(other));
  }
}
