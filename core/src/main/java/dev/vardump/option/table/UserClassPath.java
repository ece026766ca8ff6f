package dev.vardump.option.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the user's classes and resources. */
public final class UserClassPath {
  private UserClassPath() {}

  /**
   * Returns the thread's class loader and Vardump's own, since a pool's threads may not see the
   * application.
   */
  public static List<ClassLoader> loaders() {
    ClassLoader own = UserClassPath.class.getClassLoader();
    if (own == null) {
      own = ClassLoader.getSystemClassLoader();
    }
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context == null || context == own ? List.of(own) : List.of(context, own);
  }

  /**
   * Whether a resource is certainly absent. This avoids the class loader's own search, which opens
   * every JDK module and would take much of the first dump's time.
   */
  public static boolean lacks(ClassLoader loader, String resource) {
    if (loader != ClassLoader.getSystemClassLoader()
        || loader.getParent() != ClassLoader.getPlatformClassLoader()
        || UserClassPath.class.getModule().isNamed()
        || System.getProperty("jdk.module.path") != null) {
      return false;
    }
    try (InputStream found = loader.getUnnamedModule().getResourceAsStream(resource)) {
      return found == null;
    } catch (IOException unknown) {
      return false;
    }
  }

  /**
   * Loads a class without initialising it. The name of a nested class may use a dot or a dollar
   * sign.
   */
  static @Nullable Class<?> find(String name) {
    for (ClassLoader loader : loaders()) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException notInThisLoader) {
        // The next loader may have it.
      }
    }
    int dot = name.lastIndexOf('.');
    int outer = name.lastIndexOf('.', dot - 1) + 1;
    boolean mayBeNested =
        dot > 0 && name.length() < 500 && Character.isUpperCase(name.charAt(outer));
    return mayBeNested ? find(name.substring(0, dot) + '$' + name.substring(dot + 1)) : null;
  }
}
