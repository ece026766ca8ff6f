package dev.vardump.template;

import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reflection on the private members of a template engine, for the plugins' {@code internals}
 * packages. The engines are open modules, so this needs no JVM flag.
 */
public final class PrivateMemberAccess {
  /**
   * A class's members by name. A superclass's member wins, so an application's subclass cannot
   * shadow the engine's.
   */
  private static final class Members {
    final Class<?> type;
    final Map<String, Field> fields = new HashMap<>();
    final Map<String, Method> methods = new ConcurrentHashMap<>();

    Members(Class<?> type) {
      this.type = type;
      for (Class<?> each = type; !JdkClasses.owns(each); each = each.getSuperclass()) {
        for (Field field : each.getDeclaredFields()) {
          if (field.trySetAccessible()) {
            fields.put(field.getName(), field);
          }
        }
      }
    }

    @Nullable Method find(String name) {
      Method found = null;
      for (Class<?> each = type; !JdkClasses.owns(each); each = each.getSuperclass()) {
        for (Method method : each.getDeclaredMethods()) {
          if (method.getName().equals(name)
              && method.getParameterCount() == 1
              && method.trySetAccessible()) {
            found = method;
          }
        }
      }
      return found;
    }
  }

  private static final ClassCache<Members> MEMBERS =
      new ClassCache<>() {
        @Override
        protected Members compute(Class<?> type) {
          return new Members(type);
        }
      };

  /** Thrown when a host's version lacks a private member that Vardump needs. */
  public static final class UnsupportedHostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsupportedHostException(String member, Exception cause) {
      super(
          "Vardump cannot read "
              + member
              + ". Use a version of the template engine that Vardump's documentation names.",
          cause);
    }
  }

  private PrivateMemberAccess() {}

  public static boolean hasField(Object owner, String name) {
    return MEMBERS.get(owner.getClass()).fields.containsKey(name);
  }

  public static @Nullable Object field(Object owner, String name) {
    try {
      return find(owner, name).get(owner);
    } catch (NoSuchFieldException | IllegalAccessException unreachable) {
      throw unsupported(owner, name, unreachable);
    }
  }

  public static void setField(Object owner, String name, Object value) {
    try {
      find(owner, name).set(owner, value);
    } catch (NoSuchFieldException | IllegalAccessException unreachable) {
      throw unsupported(owner, name, unreachable);
    }
  }

  private static Field find(Object owner, String name) throws NoSuchFieldException {
    Field field = MEMBERS.get(owner.getClass()).fields.get(name);
    if (field == null) {
      throw new NoSuchFieldException(name);
    }
    return field;
  }

  public static @Nullable Object call(Object owner, String name, Object argument)
      throws InvocationTargetException {
    try {
      Members members = MEMBERS.get(owner.getClass());
      Method method = members.methods.computeIfAbsent(name, members::find);
      if (method == null) {
        throw new NoSuchMethodException(name);
      }
      return method.invoke(owner, argument);
    } catch (NoSuchMethodException | IllegalAccessException unreachable) {
      throw unsupported(owner, name, unreachable);
    }
  }

  private static UnsupportedHostException unsupported(
      Object owner, String member, Exception cause) {
    return new UnsupportedHostException(owner.getClass().getName() + "." + member, cause);
  }
}
