package dev.vardump.spring;

import dev.vardump.caller.SourceFiles;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.page.SourceLocation;
import dev.vardump.reflect.ClassOwnership;
import dev.vardump.type.JdkClasses;
import java.lang.StackWalker.StackFrame;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Tells which stack frames are the user's, and finds their source. One instance serves one page.
 */
final class SourceLookup {
  /**
   * What is known about a class.
   *
   * @param lines empty if the source was not found, or has changed since it was compiled
   */
  record Source(boolean userCode, @Nullable Path file, List<String> lines) {}

  private static final Source LIBRARY = new Source(false, null, List.of());

  private final List<String> ownPackages;
  private final Map<String, Source> byClassName = new HashMap<>();

  SourceLookup(Settings settings) {
    ownPackages = settings.get(Option.OWN_PACKAGES);
  }

  /** A frame without a line number is a proxy's or other generated code. */
  Source of(StackTraceElement frame) {
    return frame.getLineNumber() <= 0
        ? LIBRARY
        : byClassName.computeIfAbsent(
            frame.getClassName(), name -> find(name, frame.getFileName()));
  }

  SourceLocation locationOf(StackTraceElement frame) {
    return new SourceLocation(
        Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
        frame.getLineNumber(),
        of(frame).file);
  }

  SourceLocation locationOf(StackFrame frame) {
    return locationOf(frame.toStackTraceElement());
  }

  private Source find(String className, @Nullable String fileName) {
    try {
      // Under DevTools, only the thread's class loader has the application's current classes.
      Class<?> type = Class.forName(className, false, ClassUtils.getDefaultClassLoader());
      if (fileName == null || !isUserClass(type)) {
        return LIBRARY;
      }
      SourceFiles.Found found = SourceFiles.find(type, fileName);
      return found == null
          ? new Source(true, null, List.of())
          : new Source(true, found.file().toPath(), found.lines());
    } catch (ClassNotFoundException | LinkageError notVisibleToTheApplication) {
      return LIBRARY;
    }
  }

  private boolean isUserClass(Class<?> type) {
    return !JdkClasses.owns(type)
        && !ClassOwnership.isLibrary(type, ownPackages)
        && !type.getPackageName().equals(SourceLookup.class.getPackageName());
  }
}
