package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.filter.View;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.TemplateScope;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows a path without evaluating it: through fields, and the JDK's lists and maps. */
final class PropertyPathResolver {
  private static final int MOST_KEYS = 10_000;

  /**
   * What a path leads to.
   *
   * @param known false if only a getter could give the value
   * @param type of the value or, where that is not known, what the getter declares
   * @param hidden whether a dump would not have shown it
   */
  record Reached(@Nullable Object value, boolean known, @Nullable Class<?> type, boolean hidden) {
    boolean isNull() {
      return known && value == null;
    }
  }

  private final TemplateScope scope;
  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final @Nullable Object selection;

  /** With a selection, a path begins with one of its properties and not with a variable. */
  PropertyPathResolver(
      TemplateScope scope, EngineAdapter engine, CaptureRules rules, @Nullable Object selection) {
    this.scope = scope;
    this.engine = engine;
    this.rules = rules;
    this.selection = selection;
  }

  Reached to(PropertyPath path) {
    Reached at = selection == null ? null : reached(selection, false);
    for (PropertyPath.Step step : path.steps()) {
      at = at == null ? variable(step) : next(at, step);
    }
    return at == null ? unknown(null, false) : at;
  }

  private Reached variable(PropertyPath.Step step) {
    if (step.kind() != PropertyPath.Kind.NAME) {
      return unknown(null, false);
    }
    Object value = scope.valueOf(step.name());
    return reached(value, hidesKey(step.name(), value));
  }

  private Reached next(Reached from, PropertyPath.Step step) {
    Object holder = from.value;
    boolean hidden =
        from.hidden || (holder != null && SafeObjectAccess.isCustomised(holder, rules));
    if (step.kind() == PropertyPath.Kind.INDEX) {
      return item(holder, step.name(), hidden);
    }
    Map<String, @Nullable Object> entries =
        step.kind() == PropertyPath.Kind.NAME ? entriesOf(holder) : null;
    if (entries != null) {
      Object value = entries.get(step.name());
      return reached(value, hidden || hidesKey(step.name(), value));
    }
    Map.Entry<String, Member> property = from.type == null ? null : propertyOf(from.type, step);
    if (property == null) {
      return unknown(null, hidden);
    }
    Class<?> declared =
        property.getValue() instanceof Method getter
            ? getter.getReturnType()
            : ((Field) property.getValue()).getType();
    FieldReader field =
        holder == null
            ? null
            : PropertyAccessors.field(holder.getClass(), property.getKey().replace("()", ""));
    if (holder == null || field == null) {
      return unknown(declared, hidden);
    }
    // A getter that wraps or converts its field has another type, and the field says nothing of it.
    Object value = field.value(holder);
    boolean same =
        value == null
            ? declared.isAssignableFrom(field.type())
            : declared.isInstance(value) || declared == field.type();
    return same
        ? reached(value, hidden || SafeObjectAccess.hides(holder, field.slot(), value, rules))
        : unknown(declared, hidden);
  }

  private Map.@Nullable Entry<String, Member> propertyOf(Class<?> type, PropertyPath.Step step) {
    for (Map.Entry<String, Member> property : engine.properties(type).entrySet()) {
      String name =
          step.kind() == PropertyPath.Kind.CALL ? property.getValue().getName() : property.getKey();
      if (name.equals(step.name())) {
        return property;
      }
    }
    return null;
  }

  private Reached item(@Nullable Object holder, String index, boolean hidden) {
    int at = index.matches("\\d{1,9}") ? Integer.parseInt(index) : -1;
    if (at >= 0 && holder instanceof Object[] array) {
      return reached(at < array.length ? array[at] : null, hidden);
    }
    return at >= 0 && holder instanceof List<?> list && JdkClasses.owns(list.getClass())
        ? reached(at < list.size() ? list.get(at) : null, hidden)
        : unknown(null, hidden);
  }

  /** A map's entries under their names. They are listed, since {@code get} may reorder or load. */
  @Nullable Map<String, @Nullable Object> entriesOf(@Nullable Object holder) {
    if (!(holder instanceof Map<?, ?> map)
        || !JdkClasses.implementsItself(map.getClass(), "entrySet", "size")
        || map.size() > MOST_KEYS) {
      return null;
    }
    Map<String, @Nullable Object> entries = new TreeMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (entry.getKey() instanceof String name) {
        entries.put(name, entry.getValue());
      }
    }
    return entries;
  }

  /** The strings that a dump would hide among an object's own fields. */
  List<String> secretsIn(@Nullable Object object) {
    List<String> secrets = new ArrayList<>();
    if (object != null) {
      for (FieldReader field : ClassInfo.of(object.getClass()).layout().instance) {
        if (field.value(object) instanceof String text
            && !text.isEmpty()
            && SafeObjectAccess.hides(object, field.slot(), text, rules)) {
          secrets.add(text);
        }
      }
    }
    return secrets;
  }

  private boolean hidesKey(String name, @Nullable Object value) {
    return rules.secrets().ignoresKey(name) || rules.secrets().ofKey(name).hides(value);
  }

  private Reached reached(@Nullable Object given, boolean hidden) {
    Object value = given == null ? null : engine.unwrap(given);
    if (value == null) {
      return new Reached(null, true, null, hidden);
    } else if (value instanceof View) {
      return unknown(null, hidden);
    }
    Object open = SafeObjectAccess.behind(value);
    return open == null
        ? unknown(value.getClass(), hidden)
        : new Reached(
            open,
            true,
            open.getClass(),
            hidden || ClassInfo.of(open.getClass()).marks().isOnClass());
  }

  private static Reached unknown(@Nullable Class<?> type, boolean hidden) {
    return new Reached(null, false, type == Object.class ? null : type, hidden);
  }
}
