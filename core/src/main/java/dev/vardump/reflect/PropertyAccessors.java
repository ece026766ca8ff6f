package dev.vardump.reflect;

import dev.vardump.type.ClassCache;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a class's properties: its public getters, its public fields, and methods named after a
 * field.
 */
public final class PropertyAccessors {
  private static final Pattern GETTER = Pattern.compile("(get|is)(\\P{Ll}.*)");

  /** Methods with these names have side effects, although they start with "get". */
  private static final Pattern ACTIONS =
      Pattern.compile("get(And|OrCreate|OrThrow|OrWait|New)(\\p{Lu}.*)?");

  private static final List<Class<?>> CONSUMABLE_TYPES =
      List.of(AutoCloseable.class, Iterator.class, Enumeration.class, java.util.Spliterator.class);

  private static final ClassCache<Map<String, Member>> ALL =
      new ClassCache<>() {
        @Override
        protected Map<String, Member> compute(Class<?> type) {
          try {
            return Collections.unmodifiableMap(find(type));
          } catch (LinkageError aSignatureNamesAMissingType) {
            return Map.of();
          }
        }
      };

  private PropertyAccessors() {}

  /** Returns each property's method or field, sorted by name. */
  public static Map<String, Member> of(Class<?> type) {
    return ALL.get(type);
  }

  private static Map<String, Member> find(Class<?> type) {
    Map<String, Member> found = new TreeMap<>();
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        found.put(field.getName(), field);
      }
    }
    for (Method method : type.getMethods()) {
      String name = propertyOf(method);
      if (name != null) {
        // A bridge method has a less specific type, but is all that a public class exposes of a
        // method in a package-private parent.
        found.merge(name, method, (before, next) -> method.isBridge() ? before : next);
      } else if (isRead(method) && field(type, method.getName()) != null) {
        found.putIfAbsent(method.getName(), method);
      }
    }
    return found;
  }

  private static boolean isRead(Method method) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && !Modifier.isStatic(method.getModifiers())
        && method.getDeclaringClass() != Object.class;
  }

  private static @Nullable String propertyOf(Method method) {
    Matcher getter = GETTER.matcher(method.getName());
    Class<?> result = method.getReturnType();
    if (!isRead(method)
        || !getter.matches()
        || (getter.group(1).equals("is") && result != boolean.class && result != Boolean.class)) {
      return null;
    }
    String name = getter.group(2);
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /**
   * Returns false for a method that only looks like a getter, such as {@code getAndIncrement}, or
   * whose result would have to be used up or closed.
   */
  public static boolean isProperty(Member member) {
    if (!(member instanceof Method method)) {
      return true;
    }
    Class<?> result = method.getReturnType();
    return isRead(method)
        && !ACTIONS.matcher(method.getName()).matches()
        && CONSUMABLE_TYPES.stream().noneMatch(type -> type.isAssignableFrom(result))
        // Groovy and Hibernate add getters of their own.
        && !result.getName().equals("groovy.lang.MetaClass")
        && !method.getName().equals("getHibernateLazyInitializer");
  }

  /** Returns the instance field with this name, preferring a subclass's to its parent's. */
  public static @Nullable FieldReader field(Class<?> type, String name) {
    FieldReader found = null;
    for (FieldReader reader : ClassInfo.of(type).layout().instance) {
      found = reader.info().name().equals(name) ? reader : found;
    }
    return found;
  }

  /**
   * Returns whether the class or a supertype is annotated as secret, or annotates this property so.
   */
  public static boolean isMarkedSecret(Class<?> type, String property, Method getter) {
    return ClassInfo.of(type).secretAnnotations().isMarked(getter.getName(), property);
  }
}
