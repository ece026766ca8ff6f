package dev.vardump.junit.agent;

import dev.vardump.junit.settings.ExtensionSettings;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * Under {@code -javaagent}, fills the selection as classes load, which is before JUnit says which
 * it will run. A class that is rewritten then never needs replacing, and so keeps its breakpoints.
 */
final class TestClassDetector {
  private final ClassSelection selection;

  /** The supertypes of test classes, each with the location of its subclass. */
  private final Map<String, ProtectionDomain> supertypes = new ConcurrentHashMap<>();

  private volatile @Nullable Boolean enabled;

  TestClassDetector(ClassSelection selection) {
    this.selection = selection;
  }

  void inspect(String className, @Nullable ProtectionDomain domain, byte[] classFile) {
    if (domain == null
        || !ProjectLocations.isBuildOutput(domain)
        || className.startsWith("dev.vardump.")
        || TestClasses.isFramework(className)
        || !isEnabled()
        || !ProjectLocations.isClassFolder(domain)) {
      return;
    }
    // A supertype in another folder may be the code under test.
    if (domain.equals(supertypes.get(className)) || usesJUnit(classFile)) {
      selection.addTestFamilies(List.of(TestClasses.familyOf(className)));
      for (String supertype : supertypesOf(classFile)) {
        supertypes.put(supertype.replace('/', '.'), domain);
      }
    }
  }

  /** Settings are read late, since a build tool sets its system properties after the JVM starts. */
  private boolean isEnabled() {
    Boolean known = enabled;
    if (known == null) {
      ExtensionSettings settings = ExtensionSettings.beforeLaunch();
      known = settings.locals();
      if (known) {
        selection.applyUnlessLaunched(settings);
      }
      enabled = known;
    }
    return known;
  }

  private static boolean usesJUnit(byte[] classFile) {
    return new String(classFile, StandardCharsets.ISO_8859_1).contains("org/junit/jupiter/");
  }

  private static List<String> supertypesOf(byte[] classFile) {
    try {
      ClassReader reader = new ClassReader(classFile);
      List<String> types = new ArrayList<>(List.of(reader.getInterfaces()));
      types.add(reader.getSuperName());
      return types;
    } catch (IllegalArgumentException tooNew) {
      // The rewriter will say so.
      return List.of();
    }
  }
}
