package dev.vardump.caller;

import dev.vardump.type.ClassCache;
import java.security.CodeSource;
import java.util.Set;

/** Tells the classes through which a call enters Vardump from those of its users. */
final class EntryPointClasses extends ClassCache<Boolean> {
  private static final String ROOT = "dev.vardump";
  private static final Set<String> CORE = Set.of("", ".caller", ".config", ".session", ".template");
  private static final Set<String> PLUGINS =
      Set.of(".freemarker", ".thymeleaf", ".junit", ".assertj", ".hamcrest");

  private static final EntryPointClasses KNOWN = new EntryPointClasses();

  private EntryPointClasses() {}

  static boolean include(Class<?> type) {
    return type.getName().startsWith(ROOT + ".") && KNOWN.get(type);
  }

  /** The package is not enough, as tests share it. They are loaded from another place, though. */
  @Override
  protected Boolean compute(Class<?> type) {
    String below = type.getPackageName().substring(ROOT.length());
    if (CORE.contains(below)) {
      return placeOf(type).equals(placeOf(EntryPointClasses.class));
    }
    int deeper = below.indexOf('.', 1);
    String plugin = deeper < 0 ? below : below.substring(0, deeper);
    try {
      return PLUGINS.contains(plugin)
          && placeOf(type)
              .equals(
                  placeOf(
                      Class.forName(
                          ROOT + plugin + ".package-info", false, type.getClassLoader())));
    } catch (ClassNotFoundException | LinkageError noSuchPlugin) {
      return false;
    }
  }

  private static String placeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : String.valueOf(source.getLocation());
  }
}
