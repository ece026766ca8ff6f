package dev.vardump.reflect;

import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.net.URL;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Tells library classes from user classes. The answer depends only on the class and the running
 * program.
 */
public final class ClassOwnership {
  private static final Set<String> RELOCATED =
      Set.of("shaded", "shadow", "relocated", "repackaged");

  private static final ClassCache<Boolean> FROM_LIBRARY =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return isArchived(type) && !isInApplicationPackage(type);
        }
      };

  private ClassOwnership() {}

  /**
   * Returns whether the class is neither a JDK class, nor a user class, nor a subclass of a user
   * class.
   */
  public static boolean isLibrary(Class<?> type, List<String> ownPackages) {
    if (type.isArray() || JdkClasses.owns(type)) {
      return false;
    }
    for (Class<?> each = type;
        each != null && !JdkClasses.owns(each);
        each = each.getSuperclass()) {
      if (!FROM_LIBRARY.get(each) || isNamed(each, ownPackages)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNamed(Class<?> type, List<String> packages) {
    for (String name : packages) {
      String prefix = name.replace("*", "");
      if ((type.getName() + ".")
          .startsWith(
              prefix.isEmpty() || name.endsWith("*") || name.endsWith(".")
                  ? prefix
                  : prefix + ".")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the class comes from a jar, other than the application's own folder inside one.
   */
  private static boolean isArchived(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || isApplicationFolder(location)) {
      return false;
    }
    if (location.getProtocol().equals("file")) {
      String path = location.getPath();
      return path.endsWith(".jar") || path.endsWith(".zip") || path.endsWith(".war");
    }
    return location.getProtocol().equals("jrt") || location.toString().contains(".jar");
  }

  /**
   * Returns whether the URL is where a Spring Boot jar or a web archive keeps the application's
   * classes.
   */
  static boolean isApplicationFolder(URL location) {
    String text = location.toString();
    return text.contains("BOOT-INF/classes") || text.contains("WEB-INF/classes");
  }

  private static boolean isInApplicationPackage(Class<?> type) {
    String name = type.getPackageName();
    return name.isEmpty()
        || (Collections.disjoint(RELOCATED, List.of(name.split("\\.", -1)))
            && ApplicationPackages.sharesRootWith(name, type.getClassLoader()));
  }
}
