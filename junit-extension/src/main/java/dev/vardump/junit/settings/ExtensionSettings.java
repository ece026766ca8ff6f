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
 * @param everywhere whether JUnit applies the extension to every test, unasked
 * @param complaints about wrong values. They go in reports, since a passing test prints nothing.
 */
public record ExtensionSettings(
    boolean locals,
    boolean values,
    boolean assertj,
    int lines,
    List<String> packages,
    @Nullable String directory,
    boolean parallel,
    boolean everywhere,
    List<String> complaints) {
  private static final String PREFIX = "vardump.junit.";
  public static final String DIRECTORY = PREFIX + "directory";
  private static final int LINES = 40;

  /** A heading and a link. */
  private static final int LEAST_LINES = 2;

  public static ExtensionSettings of(ExtensionContext context) {
    return read(context::getConfigurationParameter);
  }

  /** As far as they can be known while JUnit is still looking for tests. */
  public static ExtensionSettings beforeLaunch() {
    Properties file = new Properties();
    try (InputStream in = ClassLoader.getSystemResourceAsStream("junit-platform.properties")) {
      if (in != null) {
        file.load(in);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // JUnit will say so.
    }
    return read(name -> Optional.ofNullable(System.getProperty(name, file.getProperty(name))));
  }

  private static ExtensionSettings read(Function<String, Optional<String>> parameters) {
    List<String> complaints = new ArrayList<>();
    String directory = text(parameters, DIRECTORY);
    return new ExtensionSettings(
        isOn(parameters, PREFIX + "locals", complaints),
        isOn(parameters, PREFIX + "values", complaints),
        isOn(parameters, PREFIX + "assertj", complaints),
        lines(text(parameters, PREFIX + "lines"), complaints),
        packages(text(parameters, PREFIX + "packages"), complaints),
        directory.isEmpty() ? null : directory,
        Boolean.parseBoolean(text(parameters, "junit.jupiter.execution.parallel.enabled")),
        Boolean.parseBoolean(text(parameters, "junit.jupiter.extensions.autodetection.enabled")),
        complaints);
  }

  private static String text(Function<String, Optional<String>> parameters, String name) {
    return parameters.apply(name).orElse("").strip();
  }

  private static boolean isOn(
      Function<String, Optional<String>> parameters, String name, List<String> complaints) {
    String value = text(parameters, name);
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "true", "1", "yes", "on" -> true;
      case "false", "0", "no", "off" -> false;
      default -> {
        complaints.add(name + " cannot be \"" + value + "\", and was ignored. Use true or false.");
        yield true;
      }
    };
  }

  private static int lines(String value, List<String> complaints) {
    if (value.matches("\\d{1,9}") && Integer.parseInt(value) >= LEAST_LINES) {
      return Integer.parseInt(value);
    } else if (!value.isEmpty()) {
      complaints.add(
          PREFIX + "lines cannot be \"" + value + "\", and was ignored. Use a number from 2 up.");
    }
    return LINES;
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
