package dev.vardump.template;

import dev.vardump.builtin.Family;
import dev.vardump.builtin.ObjectFields;
import dev.vardump.builtin.guard.Guards;
import dev.vardump.capture.OpenObjects;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.Accessors;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rules of capture for objects that a host lets templates see only in part. Capture never
 * gets such an object, only what the host reads from it. One instance serves one dump.
 */
public final class GuardedObjects {
  private final Guards guards = new Guards();
  private final ObjectFields fields = new ObjectFields(Settings.DEFAULTS);

  /** What stands for a key, mock, unloaded entity or machinery; null if the host may read it. */
  public @Nullable View untouchable(Object object) {
    ClassFacts facts = ClassFacts.of(object.getClass());
    if (facts.isSecret()) {
      return Shape.SECRET;
    }
    Shape guarded = guards.view(object, facts);
    if (guarded == null) {
      return isMachinery(object, facts) ? Shape.unread("").withType(object.getClass()) : null;
    } else if (guarded.body() instanceof Body.Instead instead && instead.value() != null) {
      return untouchable(instead.value());
    }
    Body body =
        guarded.body() instanceof Body.Machinery machinery ? machinery.summary() : guarded.body();
    if (!(body instanceof Body.Note || body instanceof Body.Unread)) {
      return null;
    }
    Shape bare = new Shape(body).withType(object.getClass());
    return guarded.type() == null ? bare : bare.withType(guarded.type());
  }

  private static boolean isMachinery(Object object, ClassFacts facts) {
    return Frameworks.own(object)
        || Family.applyingTo(facts.type()).stream()
            .map(family -> family.view(object))
            .anyMatch(shape -> shape != null && shape.body() instanceof Body.Machinery);
  }

  /** Whether any call would be a change, as on a mock or an association that is not loaded. */
  public static boolean isGuarded(Object object) {
    return OpenObjects.behind(object) == null;
  }

  public static boolean hasField(Class<?> type, String name) {
    return Accessors.field(type, name) != null;
  }

  /** The field behind a property, for a host that may call nothing. */
  public static @Nullable Object fieldBehind(Object object, String property) {
    FieldReader field = Accessors.field(object.getClass(), property);
    return field == null ? Views.note("not read") : field.value(object);
  }

  /** The properties that the host has read, each ordered and masked as the field behind it is. */
  public View properties(Object object, Map<String, @Nullable Object> properties) {
    Map<String, @Nullable Object> left = new LinkedHashMap<>(properties);
    List<Member> members = new ArrayList<>();
    for (Member field : fields.view(object, ClassFacts.of(object.getClass())).fields()) {
      if (left.containsKey(field.slot().name())) {
        members.add(new Member(field.slot(), left.remove(field.slot().name())));
      }
    }
    left.forEach((name, value) -> members.add(new Member(Slot.named(name), value)));
    return Shape.FIELDS.withFields(members).withType(object.getClass());
  }
}
