package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedValue;
import dev.vardump.junit.record.Sizes;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.type.JdkClasses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares and inspects the test's objects without calling any of their own methods. */
final class LiveObjects {
  private static final int MAX_FIELD_DEPTH = 4;
  private static final int MAX_VISITED = 200;

  private LiveObjects() {}

  static Set<@Nullable Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Whether the value is null, a string, a number, an enum constant or the like. */
  static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Enum<?>
        || value instanceof Class<?>
        || value instanceof BigDecimal
        || value instanceof BigInteger
        || JdkClasses.isBoxed(value.getClass());
  }

  /** Whether two values are one object, or are equal strings or boxed primitives. */
  @SuppressWarnings("ReferenceEquality") // Any other equals method is the user's code.
  static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b
        || (a != null && (a instanceof String || JdkClasses.isBoxed(a.getClass())) && a.equals(b));
  }

  static boolean same(RecordedValue a, RecordedValue b) {
    return a.isPresent() && b.isPresent() && same(a.value(), b.value());
  }

  /** A field, and the object that has it. The owner of a static field is its class. */
  record Field(FieldReader reader, Object owner) {
    @Nullable Object value() {
      return reader.value(owner);
    }
  }

  /** Finds the field that a name means in a call's method, also in its enclosing instances. */
  static @Nullable Field fieldOf(TracedCall node, String name) {
    Object receiver = node.isMock() ? null : node.call.receiver().value();
    Class<?> type = node.declaringClass();
    return type == null ? null : fieldOf(type, type.isInstance(receiver) ? receiver : null, name);
  }

  private static @Nullable Field fieldOf(Class<?> type, @Nullable Object owner, String name) {
    FieldLayout layout = ClassInfo.of(type).layout();
    // A subclass's field comes after the superclass's field that it hides.
    for (int i = layout.instance.size() - 1; i >= 0 && owner != null; i--) {
      if (layout.instance.get(i).info().name().equals(name)) {
        return new Field(layout.instance.get(i), owner);
      }
    }
    for (FieldReader field : layout.statics) {
      if (field.info().name().equals(name)) {
        return new Field(field, type);
      }
    }
    for (FieldReader field : layout.synthetic) {
      if (owner != null && field.info().name().startsWith("this$")) {
        return fieldOf(field.type(), field.value(owner), name);
      }
    }
    return null;
  }

  /**
   * Whether a short chain of fields and collections leads from the holder to one of the objects.
   */
  static boolean holdsAny(@Nullable Object holder, Set<@Nullable Object> objects) {
    Set<@Nullable Object> visited = identitySet();
    List<@Nullable Object> level = Collections.singletonList(holder);
    for (int depth = 0; depth < MAX_FIELD_DEPTH; depth++) {
      List<@Nullable Object> next = new ArrayList<>();
      for (Object each : level) {
        if (each != null && !isScalar(each) && visited.size() < MAX_VISITED && visited.add(each)) {
          next.addAll(contentsOf(each));
        }
      }
      if (next.stream().anyMatch(objects::contains)) {
        return true;
      }
      level = next;
    }
    return false;
  }

  /** Only the collections that {@link Sizes} knows can be read without a lock or user code. */
  private static List<@Nullable Object> contentsOf(Object holder) {
    List<@Nullable Object> contents = new ArrayList<>();
    int size = Sizes.of(holder);
    Object items = size != Sizes.UNKNOWN && holder instanceof Map<?, ?> map ? map.values() : holder;
    if (size == Sizes.UNKNOWN) {
      FieldLayout layout = ClassInfo.of(holder.getClass()).layout();
      layout.instance.forEach(field -> contents.add(field.value(holder)));
    } else if (size <= MAX_VISITED && items instanceof Collection<?> collection) {
      try {
        collection.forEach(contents::add);
      } catch (ConcurrentModificationException stillInUse) {
        return List.of();
      }
    }
    return contents;
  }
}
