package dev.vardump.capture;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.ValueSyntax;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.NamePatterns;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a class describes itself, by its {@code class_method} or, if the options ask for
 * that, by its {@code toString}.
 */
final class SelfDescriptions {
  private final String method;
  private final List<String> patterns;
  private final boolean stringifyAll;
  final boolean includesLibraries;

  SelfDescriptions(Settings settings) {
    method = settings.get(Option.CLASS_METHOD);
    List<String> stringify = settings.get(Option.CLASS_STRINGIFY);
    Boolean flag = stringify.size() == 1 ? ValueSyntax.FLAG.read(stringify.get(0)) : null;
    stringifyAll = flag != null && flag;
    includesLibraries = !stringify.isEmpty() && (flag == null || flag);
    patterns = new ArrayList<>();
    for (String pattern : flag == null ? stringify : List.<String>of()) {
      if (!pattern.equalsIgnoreCase("libraries")) {
        patterns.add(pattern);
      }
    }
  }

  @Nullable Method describerOf(ClassInfo info) {
    return info.isJdk() || info.isProxy() || method.isEmpty() ? null : info.describer(method);
  }

  /**
   * Whether the options ask for the class to be shown by its {@code toString}, ahead of any
   * built-in filter.
   */
  boolean stringifies(ClassInfo info, boolean literal) {
    boolean wanted = stringifyAll && info.hasOwnToString();
    for (String pattern : patterns) {
      wanted |= NamePatterns.matchType(pattern, info.name());
    }
    return wanted && !literal && !info.isProxy() && info.overridesToString();
  }

  static ViewImpl described(Object value, Method describer) throws Throwable {
    try {
      return ViewImpl.instead(describer.invoke(value));
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getTargetException();
    }
  }

  /** Whether {@code class.stringify = true} applies to a JDK class that no filter has a view of. */
  boolean stringifiesClosed(ClassInfo info) {
    return stringifyAll && info.isJdk() && info.overridesToString();
  }
}
