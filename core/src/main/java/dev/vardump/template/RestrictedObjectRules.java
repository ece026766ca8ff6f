package dev.vardump.template;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.FieldsFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.PropertyAccessors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules of capture to objects that an engine lets templates see only in part. Capture
 * never receives such an object, only what the engine reads from it. One instance serves one dump.
 */
public final class RestrictedObjectRules {
  private final GuardFilters guards = new GuardFilters();
  private final FieldsFilter fields = new FieldsFilter(Settings.DEFAULTS);

  /**
   * Returns a placeholder for a secret key, mock, unloaded entity or infrastructure object, or null
   * if the engine may read the object.
   */
  public @Nullable View placeholderFor(Object object) {
    ClassInfo classInfo = ClassInfo.of(object.getClass());
    if (classInfo.isSecret()) {
      return ViewImpl.SECRET;
    }
    ViewImpl guarded = guards.view(object, classInfo);
    if (guarded == null) {
      return isInfrastructureObject(object, classInfo)
          ? ViewImpl.unread("").withType(object.getClass())
          : null;
    } else if (guarded.body() instanceof ViewBody.Replacement instead && instead.value() != null) {
      return placeholderFor(instead.value());
    }
    ViewBody body =
        guarded.body() instanceof ViewBody.Infrastructure machinery
            ? machinery.summary()
            : guarded.body();
    if (!(body instanceof ViewBody.Note || body instanceof ViewBody.Unread)) {
      return null;
    }
    ViewImpl bare = new ViewImpl(body).withType(object.getClass());
    return guarded.type() == null ? bare : bare.withType(guarded.type());
  }

  private static boolean isInfrastructureObject(Object object, ClassInfo classInfo) {
    return FrameworkVariables.belongsToFramework(object)
        || BuiltinFilter.applyingTo(classInfo.type()).stream()
            .map(filter -> filter.view(object))
            .anyMatch(view -> view != null && view.body() instanceof ViewBody.Infrastructure);
  }

  /**
   * Whether any call would have a side effect, as on a mock or an association that is not loaded.
   */
  public static boolean isGuarded(Object object) {
    return SafeObjectAccess.unwrap(object) == null;
  }

  public static boolean hasField(Class<?> type, String name) {
    return PropertyAccessors.field(type, name) != null;
  }

  /** Returns the value of the field behind a property, for when no getter may be called. */
  public static @Nullable Object fieldBehind(Object object, String property) {
    FieldReader field = PropertyAccessors.field(object.getClass(), property);
    return field == null ? TemplateViews.note("not read") : field.value(object);
  }

  /**
   * Returns a view of properties that the engine has read, each ordered and masked like its field.
   */
  public View properties(Object object, Map<String, @Nullable Object> properties) {
    Map<String, @Nullable Object> remaining = new LinkedHashMap<>(properties);
    List<FieldValue> members = new ArrayList<>();
    for (FieldValue field : fields.view(object, ClassInfo.of(object.getClass())).fields()) {
      if (remaining.containsKey(field.info().name())) {
        members.add(new FieldValue(field.info(), remaining.remove(field.info().name())));
      }
    }
    remaining.forEach((name, value) -> members.add(new FieldValue(FieldInfo.named(name), value)));
    return ViewImpl.FIELDS.withFields(members).withType(object.getClass());
  }
}
