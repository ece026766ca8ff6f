package dev.vardump.template.error;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.type.Causes;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exception that the application's code threw when an engine called one of its methods.
 *
 * @param owner the class of the method that the engine called
 */
record GetterFailure(Throwable exception, String owner, String method) {
  private static final Pattern ENGINES =
      Pattern.compile("(freemarker|ognl|org\\.thymeleaf|org\\.springframework\\.expression)\\..*");
  private static final Pattern REFLECTION =
      Pattern.compile("(jdk\\.internal\\.reflect|java\\.lang\\.(reflect|invoke))\\..*");

  /**
   * Returns the outermost cause that came from an engine's reflective call, or null if none did.
   */
  static @Nullable GetterFailure in(Throwable failure) {
    for (Throwable each : Causes.chain(failure)) {
      StackTraceElement called = null;
      boolean reflective = false;
      for (StackTraceElement frame : each.getStackTrace()) {
        if (ENGINES.matcher(frame.getClassName()).matches()) {
          if (called != null && reflective) {
            return new GetterFailure(each, called.getClassName(), called.getMethodName());
          }
          break;
        }
        reflective = REFLECTION.matcher(frame.getClassName()).matches();
        called = reflective ? called : frame;
      }
    }
    return null;
  }

  boolean isReadBy(String step) {
    return method.equals(step)
        || method.equalsIgnoreCase("get" + step)
        || method.equalsIgnoreCase("is" + step);
  }

  boolean mayBeOn(@Nullable Class<?> type) {
    return type != null && ClassInfo.of(type).has(owner);
  }
}
