package dev.vardump.junit;

import dev.vardump.junit.record.ClassInvocationFailures;
import dev.vardump.junit.record.RewrittenMethod;
import dev.vardump.junit.report.collect.JUnitInvocation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Reports failures in the methods that run before and after each invocation of a parameterized
 * class. JUnit has no interceptor for those methods, so the recorder tells this class instead.
 */
final class ParameterizedClassFailures
    implements ClassInvocationFailures.Watcher,
        ExtensionContext.Store.CloseableResource,
        AutoCloseable {
  private final TestExecution classExecution;
  private final List<JUnitInvocation> lifecycleMethods = new ArrayList<>();
  private final AtomicInteger failureCount = new AtomicInteger();

  ParameterizedClassFailures(TestExecution classExecution, Class<?> testClass) {
    for (Method method :
        ReflectionSupport.findMethods(testClass, any -> true, HierarchyTraversalMode.TOP_DOWN)) {
      for (Annotation annotation : method.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getSimpleName();
        if (ClassInvocationFailures.areMarkedBy(name)) {
          lifecycleMethods.add(new JUnitInvocation("@" + name, method, List.of()));
        }
      }
    }
    this.classExecution = classExecution.open();
    ClassInvocationFailures.add(this);
  }

  @Override
  public boolean failed(Throwable thrown, RewrittenMethod method) {
    for (JUnitInvocation invocation : lifecycleMethods) {
      if (invocation.is(method)) {
        classExecution.reportSeparately(invocation, thrown, failureCount.incrementAndGet());
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    ClassInvocationFailures.remove(this);
  }
}
