package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.PropertyNames;
import dev.vardump.template.TemplateScope;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path without evaluating it, so that no application code runs a second time. It reads
 * the field behind each getter, and the JDK's lists, maps and optionals.
 */
final class PropertyPathResolver {
  private static final int MAX_KEYS = 10_000;
  private static final Set<String> OPTIONAL_GETTERS = Set.of("get", "orElseThrow");

  private final TemplateScope scope;
  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final @Nullable Object selection;
  private final String selectionName;

  /** With a selection, a path starts with a property of that object and not with a variable. */
  PropertyPathResolver(
      TemplateScope scope,
      EngineAdapter engine,
      CaptureRules rules,
      @Nullable Object selection,
      String selectionName) {
    this.scope = scope;
    this.engine = engine;
    this.rules = rules;
    this.selection = selection;
    this.selectionName = selectionName;
  }

  boolean hasSelection() {
    return selection != null;
  }

  /** Returns the text of a path, where the empty path stands for the selection. */
  String labelOf(PropertyPath path) {
    return path.steps().isEmpty() ? selectionName : path.text();
  }

  ResolvedValue resolve(PropertyPath path) {
    ResolvedValue current = selection == null ? null : unwrap(selection, false);
    for (PropertyPath.Step step : path.steps()) {
      current = current == null ? variable(step) : follow(current, step);
    }
    return current == null ? ResolvedValue.unknown(null, false) : current;
  }

  private ResolvedValue variable(PropertyPath.Step step) {
    // Expression objects and beans are not in the scope, but that does not make them null.
    boolean special = step.name().startsWith("#") || step.name().startsWith("@");
    if (step.kind() != PropertyPath.Kind.NAME || (special && !scope.has(step.name()))) {
      return ResolvedValue.unknown(null, false);
    }
    Object value = scope.valueOf(step.name());
    return unwrap(value, hidesKey(step.name(), value));
  }

  private ResolvedValue follow(ResolvedValue from, PropertyPath.Step step) {
    Object holder = from.value();
    boolean hidden =
        from.hidden() || (holder != null && SafeObjectAccess.isCustomised(holder, rules));
    if (step.kind() == PropertyPath.Kind.INDEX) {
      return item(from, step.name(), hidden);
    }
    if (from.isA(Optional.class) && OPTIONAL_GETTERS.contains(step.name())) {
      return contentOf(from);
    }
    Map<String, @Nullable Object> entries =
        step.kind() == PropertyPath.Kind.NAME ? entriesOf(holder) : null;
    if (entries != null) {
      Object value = entries.get(step.name());
      return unwrap(value, hidden || hidesKey(step.name(), value));
    }
    // A call with arguments may be an overload of the getter, which reads something else.
    Map.Entry<String, Member> property =
        from.type() == null || !step.arguments().isEmpty() ? null : propertyOf(from.type(), step);
    if (property == null) {
      return ResolvedValue.unknown(null, hidden);
    }
    String name = property.getKey().replace("()", "");
    if (property.getValue() instanceof Method getter) {
      return fieldValue(holder, name, getter.getReturnType(), hidden)
          .declaredAs(getter.getGenericReturnType());
    }
    Field field = (Field) property.getValue();
    return fieldValue(holder, name, field.getType(), hidden).declaredAs(field.getGenericType());
  }

  private ResolvedValue fieldValue(
      @Nullable Object holder, String name, Class<?> declared, boolean hidden) {
    FieldReader field = holder == null ? null : PropertyAccessors.field(holder.getClass(), name);
    if (holder == null || field == null) {
      return ResolvedValue.unknown(declared, hidden);
    }
    // A getter that wraps or converts its field returns another type, so the field is no guide.
    Object value = field.value(holder);
    boolean hides = hidden || SafeObjectAccess.hides(holder, field.info(), value, rules);
    boolean sameType =
        value == null
            ? declared.isAssignableFrom(field.type())
            : declared.isInstance(value) || declared == field.type();
    return sameType ? unwrap(value, hides) : ResolvedValue.unknown(declared, hides);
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

  private ResolvedValue item(ResolvedValue from, String index, boolean hidden) {
    int at = index.matches("\\d{1,9}") ? Integer.parseInt(index) : -1;
    if (at >= 0 && from.value() instanceof Object[] array) {
      return unwrap(at < array.length ? array[at] : null, hidden);
    }
    return at >= 0 && from.value() instanceof List<?> list && JdkClasses.owns(list.getClass())
        ? unwrap(at < list.size() ? list.get(at) : null, hidden)
        : ResolvedValue.unknown(from.isA(List.class) ? from.itemType() : null, hidden);
  }

  /** Returns an {@code Optional}'s value or a list's first item, or else their declared type. */
  ResolvedValue contentOf(ResolvedValue container) {
    ResolvedValue content =
        container.value() instanceof Optional<?> optional
            ? unwrap(optional.orElse(null), container.hidden())
            : item(container, "0", container.hidden());
    return content.type() != null
        ? content
        : ResolvedValue.unknown(container.itemType(), container.hidden());
  }

  /**
   * Returns the entries of a map that have string keys, or null if the holder is not a map that is
   * safe to list. {@code get} is never called, since it may reorder the map or load a value.
   */
  @Nullable Map<String, @Nullable Object> entriesOf(@Nullable Object holder) {
    if (!(holder instanceof Map<?, ?> map)
        || !JdkClasses.implementsItself(map.getClass(), "entrySet", "size")
        || map.size() > MAX_KEYS) {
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

  /** Returns the keys or properties that a template can read on a value, and a dump may name. */
  List<String> namesOf(ResolvedValue holder) {
    Object value = holder.value();
    Map<String, @Nullable Object> entries = entriesOf(value);
    if (value != null && entries != null) {
      boolean hidden = holder.hidden() || SafeObjectAccess.isCustomised(value, rules);
      return entries.keySet().stream()
          .filter(key -> !hidden && !rules.secretPolicy().ignoresKey(key))
          .toList();
    }
    // The getters of a container, such as isEmpty, are not what the template's author is after.
    return holder.type() == null || holder.isA(Optional.class) || holder.isA(Collection.class)
        ? List.of()
        : new PropertyNames(engine, rules).of(holder.type());
  }

  /** Returns what to dump for a resolved value, or null if nothing is known about it. */
  @Nullable RootValue toDump(String label, ResolvedValue resolved) {
    Object value = resolved.value() != null ? resolved.value() : resolved.guarded();
    if (label.isEmpty() || resolved.type() == null) {
      return null;
    } else if (value != null && !resolved.hidden()) {
      return new RootValue(label, engine.wrap(value), false);
    }
    ViewImpl reason = ViewImpl.unread(resolved.hidden() ? "hidden" : "not read again");
    return new RootValue(label, reason.withType(resolved.type()), false);
  }

  private boolean hidesKey(String name, @Nullable Object value) {
    return rules.secretPolicy().ignoresKey(name) || rules.secretPolicy().ofKey(name).masks(value);
  }

  @SuppressWarnings("ReferenceEquality") // SECRET is a constant.
  private ResolvedValue unwrap(@Nullable Object given, boolean hidden) {
    Object value = given == null ? null : engine.unwrap(given);
    if (value == null) {
      return ResolvedValue.of(null, hidden);
    } else if (value instanceof View) {
      return ResolvedValue.unknown(null, hidden || value == ViewImpl.SECRET);
    }
    Object target = SafeObjectAccess.unwrap(value);
    return target == null
        ? ResolvedValue.ofGuarded(value, hidden)
        : ResolvedValue.of(
            target, hidden || ClassInfo.of(target.getClass()).secretAnnotations().isOnClass());
  }
}
