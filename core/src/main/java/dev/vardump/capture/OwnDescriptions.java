package dev.vardump.capture;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.ValueSyntax;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.secret.NamePatterns;
import dev.vardump.type.Jdk;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a class describe itself, by {@code class_method} or, where asked, by {@code toString}. */
final class OwnDescriptions {
  private final String method;
  private final List<String> patterns;
  private final boolean stringifyAll;

  OwnDescriptions(Settings settings) {
    method = settings.get(Option.CLASS_METHOD);
    List<String> stringify = settings.get(Option.CLASS_STRINGIFY);
    Boolean flag = stringify.size() == 1 ? ValueSyntax.FLAG.read(stringify.get(0)) : null;
    stringifyAll = flag != null && flag;
    patterns = flag == null ? stringify : List.of();
  }

  @Nullable Method describerOf(ClassFacts facts) {
    return facts.isJdk() || facts.isProxy() || method.isEmpty() ? null : facts.describer(method);
  }

  /**
   * Whether the options have the class shown by its {@code toString}, ahead of any built-in filter.
   */
  boolean stringifies(ClassFacts facts, boolean literal) {
    boolean wanted = stringifyAll && !Jdk.implementsItself(facts.type(), "toString");
    for (String pattern : patterns) {
      wanted |= NamePatterns.matchType(pattern, facts.name());
    }
    return wanted && !literal && !facts.isProxy();
  }

  static @Nullable Shape view(Object value, ClassPlan plan) throws Throwable {
    try {
      return plan.describer != null
          ? Shape.instead(plan.describer.invoke(value))
          : stringified(value);
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getTargetException();
    }
  }

  /** With {@code class.stringify = true}, the JDK's classes come last, after their filters. */
  @Nullable Shape viewOfClosed(Object value) {
    return stringifyAll ? stringified(value) : null;
  }

  private static @Nullable Shape stringified(Object value) {
    try {
      if (value.getClass().getMethod("toString").getDeclaringClass() == Object.class) {
        return null;
      }
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
    return new Shape(new Body.Text(String.valueOf(value.toString()), Body.Text.Kind.WRITTEN));
  }
}
