package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import org.jspecify.annotations.Nullable;

/** Bean Validation's {@code ConstraintViolation}: the property, the message and the value. */
public final class Violations implements Filter {
  private static final String JAKARTA = "jakarta.validation.";
  private static final String VIOLATION = "ConstraintViolation";

  @Override
  public View view(Object violation) {
    String api = packageOf(violation);
    StringBuilder path = new StringBuilder();
    boolean allParameters = false;
    // The path's own text would call toString on the keys of maps.
    for (Object node :
        (Iterable<?>) ByName.on(violation, api + VIOLATION, "getPropertyPath", Object.class)) {
      Object key = ByName.on(node, api + "Path$Node", "getKey");
      Object index = key instanceof String ? key : ByName.on(node, api + "Path$Node", "getIndex");
      path.append(index == null ? "" : "[" + index + "]");
      if (ByName.on(node, api + "Path$Node", "getName") instanceof String name) {
        allParameters |= name.equals("<cross-parameter>");
        path.append(name.startsWith("<") ? "" : path.isEmpty() ? name : "." + name);
      }
    }
    Object value = ByName.on(violation, api + VIOLATION, "getInvalidValue");
    // Nothing names the parameters in such a list, so nothing could mask one.
    Rejection rejection =
        new Rejection(
            path.toString(), holderOf(violation), allParameters ? Shape.unread("not read") : value);
    return Shape.FIELDS
        .withField("property", path.toString())
        .with(rejection.message(ByName.on(violation, api + VIOLATION, "getMessage")))
        .with(rejection.value("invalidValue"))
        .withType(ClassFacts.supertype(violation, api + VIOLATION))
        .partial();
  }

  private static String packageOf(@Nullable Object violation) {
    return ClassFacts.is(violation, JAKARTA + VIOLATION) ? JAKARTA : "javax.validation.";
  }

  /** The object whose property was refused, if this is a violation. */
  static @Nullable Object holderOf(@Nullable Object violation) {
    String api = packageOf(violation) + VIOLATION;
    return violation != null && ClassFacts.is(violation, api)
        ? ByName.on(violation, api, "getLeafBean")
        : null;
  }
}
