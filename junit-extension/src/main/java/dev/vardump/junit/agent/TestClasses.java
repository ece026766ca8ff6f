package dev.vardump.junit.agent;

import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.junit.rewrite.RewritePlan;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes that hold a test's own code: its class, its supertypes, and their families. A family
 * is a top-level class with everything that is declared in it. Classes are identified by name,
 * since some are loaded only while the test runs.
 */
public final class TestClasses {
  private static final List<String> FRAMEWORKS =
      List.of(
          "java.",
          "jdk.",
          "kotlin.",
          "dev.vardump.junit.",
          "dev.vardump.hamcrest.",
          "org.hamcrest.",
          "org.assertj.core.",
          "org.junit.",
          "org.mockito.");

  private final Set<String> families = new LinkedHashSet<>();
  private final Class<?> test;

  private TestClasses(Class<?> test) {
    this.test = test;
    add(test, new LinkedHashSet<>());
  }

  public static TestClasses of(Class<?> test) {
    return new TestClasses(test);
  }

  private void add(@Nullable Class<?> type, Set<Class<?>> visited) {
    if (type == null || !visited.add(type) || isFramework(type.getName())) {
      return;
    }
    families.add(familyOf(type.getName()));
    add(type.getSuperclass(), visited);
    add(type.getEnclosingClass(), visited);
    for (Class<?> implemented : type.getInterfaces()) {
      add(implemented, visited);
    }
  }

  public static boolean isFramework(String className) {
    return startsWithAny(className, FRAMEWORKS);
  }

  public boolean contains(String className) {
    return families.contains(familyOf(className));
  }

  @Nullable ClassLoader loader() {
    return test.getClassLoader();
  }

  /**
   * Loads the rewriter's classes by rewriting the test class, in time that is spent waiting anyway.
   */
  void warmUpRewriter() {
    try (InputStream in =
        test.getResourceAsStream("/" + test.getName().replace('.', '/') + ".class")) {
      if (in != null) {
        var unused =
            ClassRewriter.rewrite(
                in.readAllBytes(),
                null,
                new RewritePlan(RewritePlan.Role.TEST, true, true),
                ParameterNames.Table.NONE);
      }
    } catch (IOException | RuntimeException ignored) {
      // The real rewriting reports the problem.
    }
  }

  /** Returns the families of the other loaded test classes from the same folder or jar. */
  Set<String> otherTestFamilies(Class<?>[] loaded) {
    Set<String> found = new LinkedHashSet<>();
    for (Class<?> type : loaded) {
      if (type.getClassLoader() == loader()
          && !type.isArray()
          && type.getProtectionDomain() == test.getProtectionDomain()
          && hasTests(type)) {
        found.addAll(of(type).families);
      }
    }
    return found;
  }

  private static boolean hasTests(Class<?> type) {
    try {
      for (Method method : type.getDeclaredMethods()) {
        for (Annotation annotation : method.getDeclaredAnnotations()) {
          if (annotation.annotationType().getName().startsWith("org.junit.jupiter.")) {
            return true;
          }
        }
      }
      return false;
    } catch (LinkageError unlinkable) {
      return false;
    }
  }

  Set<String> families() {
    return families;
  }

  /**
   * Returns the name of the top-level class. Kotlin puts the top-level functions of a file {@code
   * X.kt} in a class {@code XKt}, which counts as part of {@code X}.
   */
  static String familyOf(String className) {
    int nested = className.indexOf('$', className.lastIndexOf('.') + 2);
    String top = nested < 0 ? className : className.substring(0, nested);
    return top.endsWith("Kt") ? top.substring(0, top.length() - 2) : top;
  }

  static boolean startsWithAny(String name, Iterable<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
