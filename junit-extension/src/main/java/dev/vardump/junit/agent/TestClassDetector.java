package dev.vardump.junit.agent;

import dev.vardump.junit.settings.ExtensionSettings;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Under {@code -javaagent}, recognises test classes as they load, which is before JUnit says which
 * it will run. A class that is rewritten then never needs replacing, and so keeps its breakpoints.
 */
final class TestClassDetector {
  private volatile @Nullable ExtensionSettings settings;

  /**
   * Whether it is in a folder, and uses JUnit or has been selected, so that its supertypes are
   * wanted too.
   */
  boolean includes(
      String name, @Nullable ProtectionDomain domain, byte[] classFile, boolean selected) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null
        && location.getPath().endsWith("/")
        && !TestClasses.isFramework(name)
        && !name.startsWith("dev.vardump.")
        && (selected
            ? !TestClasses.startsWithAny(name, settings().packages())
            : new String(classFile, StandardCharsets.ISO_8859_1).contains("org/junit/jupiter/"))
        && settings().locals();
  }

  static List<String> familiesOf(String name, byte[] classFile) {
    List<String> types = new ArrayList<>(List.of(name));
    try {
      ClassReader reader = new ClassReader(classFile);
      types.add(reader.getSuperName());
      types.addAll(List.of(reader.getInterfaces()));
    } catch (IllegalArgumentException tooNew) {
      // The rewriter will say so.
    }
    List<String> families = new ArrayList<>();
    for (String type : types) {
      if (!TestClasses.isFramework(type.replace('/', '.'))) {
        families.add(TestClasses.familyOf(type.replace('/', '.')));
      }
    }
    return families;
  }

  boolean keepValues() {
    return settings().values();
  }

  List<String> packages() {
    return settings().packages();
  }

  /** They are read late, since a build tool sets its system properties after the JVM starts. */
  private ExtensionSettings settings() {
    ExtensionSettings known = settings;
    if (known == null) {
      known = ExtensionSettings.beforeLaunch();
      settings = known;
    }
    return known;
  }
}
