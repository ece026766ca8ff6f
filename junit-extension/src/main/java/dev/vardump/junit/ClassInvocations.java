package dev.vardump.junit;

import dev.vardump.junit.record.InvocationSteps;
import dev.vardump.junit.record.RewrittenMethod;
import dev.vardump.junit.report.JUnitInvocation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reports the failures before and after each invocation of one parameterized class. */
final class ClassInvocations
    implements InvocationSteps.Watcher, ExtensionContext.Store.CloseableResource, AutoCloseable {
  private final TestExecution whole;
  private final List<JUnitInvocation> steps;
  private final AtomicInteger failures = new AtomicInteger();

  ClassInvocations(TestExecution whole, List<JUnitInvocation> steps) {
    this.whole = whole.open();
    this.steps = steps;
    InvocationSteps.add(this);
  }

  /** None, unless it is a parameterized class. */
  static List<JUnitInvocation> stepsOf(Class<?> test) {
    List<JUnitInvocation> steps = new ArrayList<>();
    for (Method method :
        ReflectionSupport.findMethods(test, any -> true, HierarchyTraversalMode.TOP_DOWN)) {
      for (Annotation annotation : method.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getSimpleName();
        if (InvocationSteps.areMarkedBy(name)) {
          steps.add(new JUnitInvocation("@" + name, method, List.of()));
        }
      }
    }
    return steps;
  }

  @Override
  public boolean failed(Throwable thrown, RewrittenMethod method) {
    for (JUnitInvocation step : steps) {
      if (step.is(method)) {
        whole.reportApart(step, thrown, failures.incrementAndGet());
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    InvocationSteps.remove(this);
  }
}
