package dev.vardump.junit.run;

import dev.vardump.junit.DumpOnFailure;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Foresees which test classes the extension will cover, without running any of their code. */
final class Coverage {
  private static final String AUTODETECTION = "junit.jupiter.extensions.autodetection.";

  private final TestPlan plan;
  private final List<Class<?>> covered = new ArrayList<>();

  private Coverage(TestPlan plan) {
    this.plan = plan;
  }

  static List<Class<?>> classesIn(TestPlan plan) {
    Coverage coverage = new Coverage(plan);
    boolean all = isDetected(plan.getConfigurationParameters());
    for (TestIdentifier root : plan.getRoots()) {
      coverage.visit(root, all);
    }
    return coverage.covered;
  }

  /** With patterns in play, only a mention by name is taken for certain. */
  private static boolean isDetected(ConfigurationParameters parameters) {
    Optional<String> included = parameters.get(AUTODETECTION + "include");
    return parameters.getBoolean(AUTODETECTION + "enabled").orElse(false)
        && (included.isEmpty() || included.get().contains("vardump"))
        && !parameters.get(AUTODETECTION + "exclude").orElse("").contains("vardump");
  }

  private void visit(TestIdentifier node, boolean inherited) {
    TestSource source = node.getSource().orElse(null);
    boolean whole = inherited;
    if (source instanceof ClassSource type && node.getUniqueId().contains("junit-jupiter]")) {
      whole = inherited || registers(type.getJavaClass());
      if (whole || hasCoveredMethod(node)) {
        covered.add(type.getJavaClass());
      }
    }
    for (TestIdentifier child : plan.getChildren(node)) {
      if (child.isContainer()) {
        visit(child, whole);
      }
    }
  }

  private boolean hasCoveredMethod(TestIdentifier type) {
    for (TestIdentifier child : plan.getChildren(type)) {
      if (child.getSource().orElse(null) instanceof MethodSource method
          && isAnnotated(method.getJavaMethod())) {
        return true;
      }
    }
    return false;
  }

  private static boolean registers(Class<?> test) {
    for (Class<?> type = test; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getType() == DumpOnFailure.class || isAnnotated(field)) {
          return true;
        }
      }
    }
    return isAnnotated(test);
  }

  private static boolean isAnnotated(AnnotatedElement element) {
    for (ExtendWith each : AnnotationSupport.findRepeatableAnnotations(element, ExtendWith.class)) {
      if (List.of(each.value()).contains(DumpOnFailure.class)) {
        return true;
      }
    }
    return false;
  }
}
