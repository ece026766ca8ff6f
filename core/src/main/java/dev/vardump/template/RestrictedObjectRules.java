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
 * Keeps the rules of capture for objects that a host lets templates see only in part. Capture never
 * gets such an object, only what the host reads from it. One instance serves one dump.
 */
public final class RestrictedObjectRules {
  private final GuardFilters guards = new GuardFilters();
  private final FieldsFilter fields = new FieldsFilter(Settings.DEFAULTS);

  /** What stands for a key, mock, unloaded entity or machinery; null if the host may read it. */
  public @Nullable View untouchable(Object object) {
    ClassInfo facts = ClassInfo.of(object.getClass());
    if (facts.isSecret()) {
      return ViewImpl.SECRET;
    }
    ViewImpl guarded = guards.view(object, facts);
    if (guarded == null) {
      return isMachinery(object, facts) ? ViewImpl.unread("").withType(object.getClass()) : null;
    } else if (guarded.body() instanceof ViewBody.Instead instead && instead.value() != null) {
      return untouchable(instead.value());
    }
    ViewBody body =
        guarded.body() instanceof ViewBody.Machinery machinery
            ? machinery.summary()
            : guarded.body();
    if (!(body instanceof ViewBody.Note || body instanceof ViewBody.Unread)) {
      return null;
    }
    ViewImpl bare = new ViewImpl(body).withType(object.getClass());
    return guarded.type() == null ? bare : bare.withType(guarded.type());
  }

  private static boolean isMachinery(Object object, ClassInfo facts) {
    return FrameworkVariables.own(object)
        || BuiltinFilter.applyingTo(facts.type()).stream()
            .map(family -> family.view(object))
            .anyMatch(shape -> shape != null && shape.body() instanceof ViewBody.Machinery);
  }

  /** Whether any call would be a change, as on a mock or an association that is not loaded. */
  public static boolean isGuarded(Object object) {
    return SafeObjectAccess.behind(object) == null;
  }

  public static boolean hasField(Class<?> type, String name) {
    return PropertyAccessors.field(type, name) != null;
  }

  /** The field behind a property, for a host that may call nothing. */
  public static @Nullable Object fieldBehind(Object object, String property) {
    FieldReader field = PropertyAccessors.field(object.getClass(), property);
    return field == null ? TemplateViews.note("not read") : field.value(object);
  }

  /** The properties that the host has read, each ordered and masked as the field behind it is. */
  public View properties(Object object, Map<String, @Nullable Object> properties) {
    Map<String, @Nullable Object> left = new LinkedHashMap<>(properties);
    List<FieldValue> members = new ArrayList<>();
    for (FieldValue field : fields.view(object, ClassInfo.of(object.getClass())).fields()) {
      if (left.containsKey(field.slot().name())) {
        members.add(new FieldValue(field.slot(), left.remove(field.slot().name())));
      }
    }
    left.forEach((name, value) -> members.add(new FieldValue(FieldInfo.named(name), value)));
    return ViewImpl.FIELDS.withFields(members).withType(object.getClass());
  }
}
