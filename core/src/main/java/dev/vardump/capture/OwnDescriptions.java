package dev.vardump.capture;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.ValueSyntax;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.secret.NamePatterns;
import dev.vardump.type.Jdk;
import dev.vardump.type.TypeName;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a class describe itself, by {@code class_method} or, where asked, by {@code toString}. */
final class OwnDescriptions {
  private final String method;
  private final List<String> patterns;
  private final boolean stringifyAll;
  private final boolean stringifies;

  OwnDescriptions(Settings settings) {
    method = settings.get(Option.CLASS_METHOD);
    List<String> stringify = settings.get(Option.CLASS_STRINGIFY);
    Boolean flag = stringify.size() == 1 ? ValueSyntax.FLAG.read(stringify.get(0)) : null;
    stringifyAll = flag != null && flag;
    patterns = flag == null ? stringify : List.of();
    stringifies = stringifyAll || !patterns.isEmpty();
  }

  boolean stringifies() {
    return stringifies;
  }

  /** Whether any object of the class could be shown by a method of its own. */
  boolean describes(ClassFacts facts) {
    return stringifies() || (!method.isEmpty() && facts.describer(method) != null);
  }

  @Nullable Shape view(Object value, ClassFacts facts) throws Throwable {
    Method describer = facts.isJdk() || method.isEmpty() ? null : facts.describer(method);
    if (describer != null) {
      try {
        return Shape.instead(describer.invoke(value));
      } catch (InvocationTargetException wrapped) {
        throw wrapped.getTargetException();
      }
    }
    for (int i = 0; i < patterns.size(); i++) {
      if (NamePatterns.matchType(patterns.get(i), TypeName.of(value.getClass()))) {
        return Viewer.plain(value) == null || value instanceof Enum ? stringified(value) : null;
      }
    }
    boolean ownCode = stringifyAll && !Jdk.implementsItself(value.getClass(), "toString");
    return ownCode ? stringified(value) : null;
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
