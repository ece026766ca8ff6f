package dev.vardump.junit.agent;

import dev.vardump.junit.rewrite.MockitoInternals;
import dev.vardump.junit.rewrite.RewritePlan;
import dev.vardump.junit.rewrite.RewritePlan.Role;
import dev.vardump.junit.rewrite.SoftAssertionRewriter;
import dev.vardump.junit.settings.ExtensionSettings;
import java.security.ProtectionDomain;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which classes are rewritten, and how. The set of test classes only grows. */
final class ClassSelection {
  /** Recording and reporting run on these, so they must not be recorded themselves. */
  private static final List<String> EXCLUDED =
      List.of("dev.vardump.", "org.objectweb.asm.", "org.junit.", "org.opentest4j.");

  private final Set<String> testFamilies = ConcurrentHashMap.newKeySet();
  private final Set<String> packagePrefixes = ConcurrentHashMap.newKeySet();
  private volatile boolean values = true;
  private volatile boolean calls;
  private boolean applied;

  /** Returns whether any class is now rewritten differently. */
  synchronized boolean apply(ExtensionSettings settings) {
    applied = true;
    boolean changed = values != settings.values() || calls != settings.calls();
    values = settings.values();
    calls = settings.calls();
    for (String name : settings.packages()) {
      changed |= packagePrefixes.add(name + ".");
    }
    return changed;
  }

  synchronized void applyUnlessLaunched(ExtensionSettings settings) {
    if (!applied) {
      var unused = apply(settings);
    }
  }

  void addTestFamilies(Collection<String> families) {
    testFamilies.addAll(families);
  }

  private boolean isTestClass(String className) {
    return testFamilies.contains(TestClasses.familyOf(className));
  }

  /** Returns null if the class is to be left alone. */
  @Nullable RewritePlan planFor(String className, @Nullable ProtectionDomain domain) {
    if (isTestClass(className)) {
      return new RewritePlan(Role.TEST, values, calls);
    } else if (className.equals(SoftAssertionRewriter.COLLECTOR)) {
      return new RewritePlan(Role.LIBRARY, false, false);
    } else if (calls && MockitoInternals.needsProbes(className)) {
      return new RewritePlan(Role.LIBRARY, false, true);
    }
    boolean named =
        !packagePrefixes.isEmpty() && TestClasses.startsWithAny(className, packagePrefixes);
    if (!(named || (calls && isProjectClass(className, domain)))
        || TestClasses.startsWithAny(className, EXCLUDED)) {
      return null;
    }
    return new RewritePlan(named ? Role.NAMED_PACKAGE : Role.PROJECT, values, calls);
  }

  /** Proxies and mocks claim the location of the class that they were generated from. */
  private static boolean isProjectClass(String className, @Nullable ProtectionDomain domain) {
    return ProjectLocations.isBuildOutput(domain)
        && !className.contains("$$")
        && !className.contains("$MockitoMock$");
  }
}
