package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import org.jspecify.annotations.Nullable;

/** A Kotlin {@code Lazy}, left unevaluated. Data classes need no filter: they are their fields. */
public final class Kotlin implements Filter {
  private static final String LAZY = "kotlin.Lazy";

  @Override
  public @Nullable View view(Object value) {
    if (!value.getClass().getPackageName().equals("kotlin")) {
      return null;
    }
    boolean evaluated = ByName.on(value, LAZY, "isInitialized", Boolean.class);
    Shape shape =
        evaluated
            ? Shape.wrapping(ByName.on(value, LAZY, "getValue"))
            : Shape.unread("not evaluated");
    return shape.withType(ClassFacts.supertype(value, LAZY));
  }
}
