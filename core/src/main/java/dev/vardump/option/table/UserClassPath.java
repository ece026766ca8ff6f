package dev.vardump.option.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the user's classes and resources are looked for. */
public final class UserClassPath {
  private UserClassPath() {}

  /** The thread's loader, and Vardump's own, since a pool's threads may not see the application. */
  public static List<ClassLoader> loaders() {
    ClassLoader own = UserClassPath.class.getClassLoader();
    if (own == null) {
      own = ClassLoader.getSystemClassLoader();
    }
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context == null || context == own ? List.of(own) : List.of(context, own);
  }

  /**
   * Whether a resource is certainly absent. A loader's own search opens every module of the JDK
   * first, which would be a large part of the time of the first dump.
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

  /** The class of this name, not initialised. A nested class may follow a dot or a dollar sign. */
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
