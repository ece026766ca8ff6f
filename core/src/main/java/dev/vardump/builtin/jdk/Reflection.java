package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.JavaType;
import dev.vardump.type.Jdk;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/** Classes, their members and generic types, by name. */
public final class Reflection implements Filter {
  private static final String DESCRIPTOR = "java.beans.FeatureDescriptor";

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof Class<?> type) {
      Shape shape =
          Shape.text(type.isHidden() ? TypeName.of(type).qualified() : type.getTypeName());
      return type.isHidden()
          ? shape
          : shape.withRecipe("$", new Recipe.ClassLiteral(JavaType.of(type)));
    }
    if (Jdk.owns(value.getClass()) && ClassFacts.is(value, DESCRIPTOR)) {
      return Shape.summary(String.valueOf(ByName.on(value, DESCRIPTOR, "getName")));
    }
    // The JDK's own generic types are made only of other JDK types.
    return Jdk.owns(value.getClass()) ? Shape.text(value.toString()) : null;
  }
}
