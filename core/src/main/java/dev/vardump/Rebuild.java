package dev.vardump;

import dev.vardump.type.JdkClasses;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that the code from {@link Dump#source} calls when it cannot create a value, because its
 * fields or its class are private.
 *
 * <pre>{@code
 * Line line = Rebuild.of(Line.class, "sku", "SKU-1", "quantity", 2);
 * Rebuild.set(line, "order", order);
 * }</pre>
 *
 * <p>It is meant for test fixtures. Each method throws {@link IllegalArgumentException} if the
 * class has changed so that the code no longer fits it.
 */
public final class Rebuild {
  private Rebuild() {}

  /**
   * Creates an object from alternating field names and values. A record is created by its canonical
   * constructor. For any other class, none of your constructors runs. A field that is not named, or
   * is given null, keeps its default value. To name a shadowed field, qualify it with its class:
   * {@code Parent.name}.
   */
  public static <T> T of(Class<T> type, @Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (i + 1 == namesAndValues.length || !(namesAndValues[i] instanceof String name)) {
        throw new IllegalArgumentException(
            "After the class, give a field's name and then its value, for each field.");
      }
      values.put(name, namesAndValues[i + 1]);
    }
    try {
      if (type.isRecord()) {
        return construct(type, values);
      }
      T instance = allocate(type);
      values.forEach((name, value) -> set(instance, name, value));
      return instance;
    } catch (InvocationTargetException refused) {
      throw new IllegalArgumentException(
          "The constructor of " + type.getName() + " refused these values.", refused.getCause());
    } catch (ReflectiveOperationException failed) {
      throw new IllegalArgumentException("Cannot make a " + type.getName() + ": " + failed, failed);
    }
  }

  /** Sets a field, even a private or final one. Generated code uses this to close a cycle. */
  public static void set(Object target, String name, @Nullable Object value) {
    Field field = field(target.getClass(), name);
    try {
      field.setAccessible(true);
      field.set(target, value == null ? zero(field.getType()) : value);
    } catch (IllegalAccessException refused) {
      throw new IllegalArgumentException("Cannot set " + field + ".", refused);
    }
  }

  /** Looks up, by its binary name, a class that is not accessible to the calling code. */
  public static Class<?> type(String name) {
    Class<?> caller =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    try {
      return Class.forName(name, false, caller.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new IllegalArgumentException(
          "There is no class " + name + ". Was it renamed?", missing);
    }
  }

  /** Returns a constant of an enum that is not accessible to the calling code. */
  public static Object constant(Class<?> type, String name) {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        type.getName() + " has no constant " + name + ". Was it renamed?");
  }

  /**
   * Returns an array of these items, for a component type that is not accessible to the calling
   * code.
   */
  @SuppressWarnings("unchecked") // The array is made with that component type.
  public static <T> T[] array(Class<T> component, @Nullable Object[] items) {
    Object array = Array.newInstance(component, items.length);
    for (int i = 0; i < items.length; i++) {
      Array.set(array, i, items[i]);
    }
    return (T[]) array;
  }

  private static <T> T construct(Class<T> type, Map<String, @Nullable Object> values)
      throws ReflectiveOperationException {
    values.keySet().forEach(name -> field(type, name));
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      Object given = values.get(components[i].getName());
      arguments[i] = given == null ? zero(types[i]) : given;
    }
    Constructor<T> canonical = type.getDeclaredConstructor(types);
    canonical.setAccessible(true);
    return canonical.newInstance(arguments);
  }

  /**
   * Creates an instance as deserialization does, running only the constructor of the nearest JDK
   * superclass.
   */
  private static <T> T allocate(Class<T> type) throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    Object constructor =
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                factory.getMethod("getReflectionFactory").invoke(null),
                type,
                JdkClasses.ancestorOf(type).getDeclaredConstructor());
    return type.cast(((Constructor<?>) constructor).newInstance());
  }

  private static Field field(Class<?> type, String name) {
    List<String> known = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          if (name.equals(field.getName())
              || name.equals(each.getSimpleName() + "." + field.getName())) {
            return field;
          }
          known.add(field.getName());
        }
      }
    }
    throw new IllegalArgumentException(
        type.getName() + " has no field " + name + ". Its fields are " + known + ".");
  }

  private static @Nullable Object zero(Class<?> type) {
    return Array.get(Array.newInstance(type, 1), 0);
  }
}
