package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import org.jspecify.annotations.Nullable;

/**
 * The view of Bean Validation's {@code ConstraintViolation}: the property, the message and the
 * value.
 */
public final class ConstraintViolationViews implements Filter {
  private static final String JAKARTA = "jakarta.validation.";
  private static final String VIOLATION = "ConstraintViolation";

  @Override
  public View view(Object violation) {
    String api = packageOf(violation);
    StringBuilder path = new StringBuilder();
    boolean allParameters = false;
    // The path's toString would call toString on map keys, which may be user code.
    for (Object node :
        (Iterable<?>)
            LibraryReflection.call(violation, api + VIOLATION, "getPropertyPath", Object.class)) {
      Object key = LibraryReflection.call(node, api + "Path$Node", "getKey");
      Object index =
          key instanceof String ? key : LibraryReflection.call(node, api + "Path$Node", "getIndex");
      path.append(index == null ? "" : "[" + index + "]");
      if (LibraryReflection.call(node, api + "Path$Node", "getName") instanceof String name) {
        allParameters |= name.equals("<cross-parameter>");
        path.append(name.startsWith("<") ? "" : path.isEmpty() ? name : "." + name);
      }
    }
    Object value = LibraryReflection.call(violation, api + VIOLATION, "getInvalidValue");
    // The arguments of a cross-parameter constraint have no names, so a secret could not be masked.
    RejectedValue rejected =
        new RejectedValue(
            path.toString(),
            holderOf(violation),
            allParameters ? ViewImpl.unread("not read") : value);
    return ViewImpl.FIELDS
        .withField("property", path.toString())
        .with(rejected.message(LibraryReflection.call(violation, api + VIOLATION, "getMessage")))
        .with(rejected.value("invalidValue"))
        .withType(ClassInfo.supertype(violation, api + VIOLATION));
  }

  private static String packageOf(@Nullable Object violation) {
    return ClassInfo.is(violation, JAKARTA + VIOLATION) ? JAKARTA : "javax.validation.";
  }

  /** Returns the object whose property is invalid, or null if the argument is not a violation. */
  static @Nullable Object holderOf(@Nullable Object violation) {
    String api = packageOf(violation) + VIOLATION;
    return violation != null && ClassInfo.is(violation, api)
        ? LibraryReflection.call(violation, api, "getLeafBean")
        : null;
  }
}
