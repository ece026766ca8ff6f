package dev.vardump.junit.report.collect;

import dev.vardump.junit.record.RewrittenMethod;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * JUnit's call of one of the user's methods.
 *
 * @param role such as {@code @BeforeEach}; null for the test method itself
 */
public record JUnitInvocation(@Nullable String role, Method method, List<Object> arguments) {
  public boolean isTest() {
    return role == null;
  }

  public boolean is(RewrittenMethod watched) {
    return watched.name().equals(method.getName())
        && watched.className().equals(method.getDeclaringClass().getName());
  }
}
