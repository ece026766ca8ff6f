package dev.vardump.junit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The configuration parameters under {@code vardump.junit}.
 *
 * @param complaints about wrong values. They go in reports, since a passing test prints nothing.
 */
public record ExtensionSettings(
    boolean locals,
    boolean assertj,
    List<String> packages,
    @Nullable String directory,
    boolean parallel,
    List<String> complaints) {
  private static final String PREFIX = "vardump.junit.";
  static final String DIRECTORY = PREFIX + "directory";

  /** They are read once for a launch. */
  public static ExtensionSettings of(ExtensionContext context) {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    ExtensionSettings settings = (ExtensionSettings) store.get(ExtensionSettings.class);
    if (settings == null) {
      settings = read(context);
      store.put(ExtensionSettings.class, settings);
    }
    return settings;
  }

  private static ExtensionSettings read(ExtensionContext context) {
    List<String> complaints = new ArrayList<>();
    String directory = text(context, DIRECTORY);
    return new ExtensionSettings(
        isOn(context, PREFIX + "locals", complaints),
        isOn(context, PREFIX + "assertj", complaints),
        packages(text(context, PREFIX + "packages"), complaints),
        directory.isEmpty() ? null : directory,
        Boolean.parseBoolean(text(context, "junit.jupiter.execution.parallel.enabled")),
        complaints);
  }

  private static String text(ExtensionContext context, String name) {
    return context.getConfigurationParameter(name).orElse("").strip();
  }

  private static boolean isOn(ExtensionContext context, String name, List<String> complaints) {
    String value = text(context, name);
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "true", "1", "yes", "on" -> true;
      case "false", "0", "no", "off" -> false;
      default -> {
        complaints.add(name + " cannot be \"" + value + "\", and was ignored. Use true or false.");
        yield true;
      }
    };
  }

  private static List<String> packages(String list, List<String> complaints) {
    List<String> packages = new ArrayList<>();
    for (String entry : list.replace(' ', ',').split(",", -1)) {
      String name = entry.endsWith(".*") ? entry.substring(0, entry.length() - 2) : entry;
      if (isPackageName(name)) {
        packages.add(name);
      } else if (!entry.isEmpty()) {
        complaints.add(
            PREFIX
                + "packages cannot hold \""
                + entry
                + "\", which was ignored. Use package names, as in com.shop,org.acme.billing.");
      }
    }
    return packages;
  }

  private static boolean isPackageName(String name) {
    for (String part : name.split("\\.", -1)) {
      if (part.isEmpty() || !part.codePoints().allMatch(Character::isJavaIdentifierPart)) {
        return false;
      }
    }
    return true;
  }
}
