package dev.vardump.caller;

import dev.vardump.type.ClassCache;
import java.security.CodeSource;
import java.util.Set;

/** Distinguishes the classes through which a call enters Vardump from the user's classes. */
final class EntryPointClasses extends ClassCache<Boolean> {
  private static final String ROOT = "dev.vardump";
  private static final Set<String> CORE = Set.of("", ".caller", ".config", ".session", ".template");
  private static final Set<String> PLUGINS =
      Set.of(".freemarker", ".thymeleaf", ".junit", ".assertj", ".hamcrest");

  private static final EntryPointClasses CACHE = new EntryPointClasses();

  private EntryPointClasses() {}

  static boolean include(Class<?> type) {
    return type.getName().startsWith(ROOT + ".") && CACHE.get(type);
  }

  /**
   * Checks the code source as well as the package, because Vardump's own tests share its packages.
   */
  @Override
  protected Boolean compute(Class<?> type) {
    String subpackage = type.getPackageName().substring(ROOT.length());
    if (CORE.contains(subpackage)) {
      return locationOf(type).equals(locationOf(EntryPointClasses.class));
    }
    int nextDot = subpackage.indexOf('.', 1);
    String plugin = nextDot < 0 ? subpackage : subpackage.substring(0, nextDot);
    try {
      return PLUGINS.contains(plugin)
          && locationOf(type)
              .equals(
                  locationOf(
                      Class.forName(
                          ROOT + plugin + ".package-info", false, type.getClassLoader())));
    } catch (ClassNotFoundException | LinkageError noSuchPlugin) {
      return false;
    }
  }

  private static String locationOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : String.valueOf(source.getLocation());
  }
}
