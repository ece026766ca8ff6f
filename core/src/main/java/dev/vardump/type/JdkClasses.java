package dev.vardump.type;

import java.lang.reflect.Modifier;

/** Distinguishes the JDK's classes, whose methods are known to be safe to call, from all others. */
public final class JdkClasses {
  private static final Module BASE = Object.class.getModule();

  private JdkClasses() {}

  public static boolean owns(Class<?> type) {
    Module module = type.getModule();
    if (module.equals(BASE)) {
      return true;
    }
    // Generated proxies live in modules named jdk.proxyN, which belong to no layer.
    if (!module.isNamed() || module.getLayer() == null) {
      return false;
    }
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader == ClassLoader.getPlatformClassLoader()
        || module.getName().startsWith("jdk.");
  }

  /**
   * Returns the class itself if it belongs to the JDK, and otherwise its nearest JDK superclass.
   */
  public static Class<?> ancestorOf(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      if (owns(each)) {
        return each;
      }
    }
    return Object.class;
  }

  /** Whether calling these no-argument methods on the type runs only the JDK's code. */
  public static boolean implementsItself(Class<?> type, String... methods) {
    if (owns(type)) {
      return true;
    }
    try {
      for (String method : methods) {
        if (!owns(type.getMethod(method).getDeclaringClass())) {
          return false;
        }
      }
      return true;
    } catch (NoSuchMethodException | LinkageError unknowable) {
      return false;
    }
  }

  /** Whether code in any module may name the type. */
  public static boolean isPublicApi(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName())
        && (outer == null || isPublicApi(outer));
  }

  /**
   * Whether the type is one of the wrappers in {@link java.util.Collections}, which delegate every
   * call.
   */
  public static boolean isWrapper(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.Collections$Unmodifiable")
        || name.startsWith("java.util.Collections$Synchronized")
        || name.startsWith("java.util.Collections$Checked");
  }

  public static boolean isBoxed(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Boolean.class
        || type == Double.class
        || type == Character.class
        || type == Float.class
        || type == Short.class
        || type == Byte.class;
  }
}
