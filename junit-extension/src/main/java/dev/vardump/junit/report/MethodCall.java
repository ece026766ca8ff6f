package dev.vardump.junit.report;

import dev.vardump.junit.journal.Site;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * JUnit's call of one of the user's methods.
 *
 * @param role such as {@code @BeforeEach}; null for the test method itself
 */
public record MethodCall(@Nullable String role, Method method, List<Object> arguments) {
  public boolean isTest() {
    return role == null;
  }

  public boolean contains(Site site) {
    return site.method().name().equals(method.getName())
        && site.method().className().equals(method.getDeclaringClass().getName());
  }
}
