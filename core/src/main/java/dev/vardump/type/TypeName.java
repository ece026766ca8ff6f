package dev.vardump.type;

import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * The name of a type in a dump. It holds no {@link Class}, so a tree keeps no class loader alive.
 *
 * @param simple the usual form, such as {@code Line}
 * @param qualified the form used when two types have the same simple name, such as {@code
 *     com.shop.Order.Line}
 * @param plain whether both names are {@linkplain Ascii plain ASCII}
 */
public record TypeName(String simple, String qualified, boolean plain) {
  /** The name of something shown without a type, such as a JSON object. */
  public static final TypeName NONE = named("");

  private static final ClassCache<TypeName> NAMES =
      new ClassCache<>() {
        @Override
        protected TypeName compute(Class<?> type) {
          try {
            return nameOf(type);
          } catch (LinkageError enclosingClassIsMissing) {
            String name = type.getName();
            return new TypeName(name.substring(name.lastIndexOf('.') + 1), name);
          }
        }
      };

  public TypeName(String simple, String qualified) {
    this(simple, qualified, Ascii.isPlain(simple) && Ascii.isPlain(qualified));
  }

  public static TypeName named(String name) {
    return new TypeName(name, name);
  }

  /**
   * Returns the name that a reader would recognise. A proxy or an internal JDK class is named after
   * its public type.
   */
  public static TypeName of(Class<?> type) {
    return NAMES.get(type);
  }

  public boolean isNone() {
    return simple.isEmpty();
  }

  private static TypeName nameOf(Class<?> type) {
    if (type.isArray()) {
      TypeName component = of(type.getComponentType());
      return new TypeName(component.simple + "[]", component.qualified + "[]");
    }
    if (type.isPrimitive()) {
      return named(type.getName());
    }
    if (JdkClasses.owns(type) && !JdkClasses.isPublicApi(type)) {
      return of(nearestPublicType(type));
    }
    if (isGenerated(type)) {
      Class<?> parent = type.getSuperclass();
      return of(parent == Object.class || parent == Proxy.class ? type.getInterfaces()[0] : parent);
    }
    if (type.isHidden()) {
      // The rest of a hidden class's name is an address, different on every run.
      String name = type.getName().substring(0, type.getName().indexOf('/'));
      int lambda = name.indexOf("$$Lambda");
      name = lambda < 0 ? name : name.substring(0, lambda) + " lambda";
      return new TypeName(name.substring(name.lastIndexOf('.') + 1), name);
    }
    if (type.isAnonymousClass()) {
      Class<?>[] interfaces = type.getInterfaces();
      Class<?> parent = interfaces.length > 0 ? interfaces[0] : type.getSuperclass();
      return new TypeName("anonymous " + of(parent).simple, type.getName());
    }
    String canonical = type.getCanonicalName();
    return new TypeName(type.getSimpleName(), canonical == null ? type.getName() : canonical);
  }

  /**
   * Whether the class is a generated proxy, whose own name has a serial number and says less than
   * its supertype's.
   */
  private static boolean isGenerated(Class<?> type) {
    String name = type.getName();
    return type.getInterfaces().length > 0
        && (type.getSuperclass() == Proxy.class
            || name.contains("CGLIB$$")
            || name.contains("$HibernateProxy")
            || name.contains("$MockitoMock$"));
  }

  private static Class<?> nearestPublicType(Class<?> internal) {
    List<Class<?>> containers =
        List.of(
            List.class,
            EnumSet.class,
            SortedSet.class,
            Set.class,
            SortedMap.class,
            Map.class,
            Deque.class,
            Queue.class,
            Collection.class,
            Map.Entry.class);
    for (Class<?> container : containers) {
      if (container.isAssignableFrom(internal)) {
        return container;
      }
    }
    for (Class<?> each = internal; each != null; each = each.getSuperclass()) {
      if (each != Object.class
          && each != Enum.class
          && each != Record.class
          && JdkClasses.isPublicApi(each)) {
        return each;
      }
      Class<?> parent = each.getSuperclass();
      if (parent == null
          || parent == Object.class
          || parent == Enum.class
          || parent == Record.class
          || !JdkClasses.isPublicApi(parent)) {
        for (Class<?> implemented : each.getInterfaces()) {
          if (JdkClasses.isPublicApi(implemented) && implemented.getMethods().length > 0) {
            return implemented;
          }
        }
      }
    }
    return Object.class;
  }
}
