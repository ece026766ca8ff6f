package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import org.jspecify.annotations.Nullable;

/** The view of a Kotlin {@code Lazy}, which is never evaluated. Data classes need no filter. */
public final class KotlinViews implements Filter {
  private static final String LAZY = "kotlin.Lazy";

  @Override
  public @Nullable View view(Object value) {
    if (!value.getClass().getPackageName().equals("kotlin")) {
      return null;
    }
    boolean evaluated = LibraryReflection.call(value, LAZY, "isInitialized", Boolean.class);
    ViewImpl view =
        evaluated
            ? ViewImpl.wrapping(LibraryReflection.call(value, LAZY, "getValue")).complete()
            : ViewImpl.unread("not evaluated");
    return view.withType(ClassInfo.supertype(value, LAZY));
  }
}
