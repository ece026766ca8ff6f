package dev.vardump.junit.settings;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The configuration parameters under {@code vardump.junit}.
 *
 * @param calls whether calls into the project's own classes are recorded. This is false whenever
 *     {@code locals} or {@code values} is.
 * @param inException whether a report is also attached to the failure, with {@code auto} resolved
 * @param autoDetected whether JUnit's auto-detection applies the extension to every test
 * @param warnings one message for each invalid value. They are printed in reports, because a
 *     passing test prints nothing.
 */
public record ExtensionSettings(
    boolean locals,
    boolean values,
    boolean calls,
    boolean inException,
    boolean assertj,
    int lines,
    List<String> packages,
    @Nullable String directory,
    boolean parallel,
    boolean autoDetected,
    List<String> warnings) {
  private static final String PREFIX = "vardump.junit.";
  public static final String DIRECTORY = PREFIX + "directory";
  private static final int DEFAULT_LINES = 40;

  /** The shortest report is a heading and a link. */
  private static final int MIN_LINES = 2;

  public static ExtensionSettings of(ExtensionContext context) {
    return read(context::getConfigurationParameter);
  }

  /** Reads the settings without JUnit, from system properties and JUnit's properties file. */
  public static ExtensionSettings beforeLaunch() {
    Properties file = new Properties();
    try (InputStream in = ClassLoader.getSystemResourceAsStream("junit-platform.properties")) {
      if (in != null) {
        file.load(in);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // JUnit reads the same file, and reports the problem.
    }
    return read(name -> Optional.ofNullable(System.getProperty(name, file.getProperty(name))));
  }

  private static ExtensionSettings read(Function<String, Optional<String>> parameters) {
    List<String> complaints = new ArrayList<>();
    String directory = text(parameters, DIRECTORY);
    boolean locals = isOn(parameters, PREFIX + "locals", complaints);
    boolean values = isOn(parameters, PREFIX + "values", complaints);
    boolean parallel = isOnInJUnit(parameters, "junit.jupiter.execution.parallel.enabled");
    return new ExtensionSettings(
        locals,
        values,
        isOn(parameters, PREFIX + "calls", complaints) && locals && values,
        inException(text(parameters, PREFIX + "in-exception"), parallel, complaints),
        isOn(parameters, PREFIX + "assertj", complaints),
        lines(text(parameters, PREFIX + "lines"), complaints),
        packages(text(parameters, PREFIX + "packages"), complaints),
        directory.isEmpty() ? null : directory,
        parallel,
        isOnInJUnit(parameters, "junit.jupiter.extensions.autodetection.enabled"),
        complaints);
  }

  private static String text(Function<String, Optional<String>> parameters, String name) {
    return parameters.apply(name).orElse("").strip();
  }

  /** JUnit does not strip its own switches, so a trailing space turns one off. */
  private static boolean isOnInJUnit(Function<String, Optional<String>> parameters, String name) {
    return Boolean.parseBoolean(parameters.apply(name).orElse(""));
  }

  private static boolean isOn(
      Function<String, Optional<String>> parameters, String name, List<String> complaints) {
    String value = text(parameters, name);
    Optional<Boolean> parsed = parseBoolean(value);
    if (parsed.isEmpty() && !value.isEmpty()) {
      complaints.add(ignored(name, value, "true or false"));
    }
    return parsed.orElse(true);
  }

  private static boolean inException(String value, boolean parallel, List<String> complaints) {
    Optional<Boolean> parsed = parseBoolean(value);
    if (parsed.isPresent()) {
      return parsed.get();
    } else if (!value.isEmpty() && !value.equalsIgnoreCase("auto")) {
      complaints.add(ignored(PREFIX + "in-exception", value, "true, false or auto"));
    }
    // In each of these cases, standard output is hidden or is filed under the wrong test.
    return parallel || Environment.isGradle() || Environment.isCi();
  }

  static Optional<Boolean> parseBoolean(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "on" -> Optional.of(true);
      case "false", "0", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private static String ignored(String name, String value, String allowed) {
    return name + " cannot be \"" + value + "\", and was ignored. Use " + allowed + ".";
  }

  private static int lines(String value, List<String> complaints) {
    if (value.matches("\\d{1,9}") && Integer.parseInt(value) >= MIN_LINES) {
      return Integer.parseInt(value);
    } else if (!value.isEmpty()) {
      complaints.add(ignored(PREFIX + "lines", value, "a number from " + MIN_LINES + " up"));
    }
    return DEFAULT_LINES;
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
