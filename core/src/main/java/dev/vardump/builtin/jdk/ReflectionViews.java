package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.JavaType;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/** Classes, their members and generic types, by name. */
public final class ReflectionViews implements Filter {
  private static final String DESCRIPTOR = "java.beans.FeatureDescriptor";

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof Class<?> type) {
      ViewImpl shape =
          ViewImpl.text(type.isHidden() ? TypeName.of(type).qualified() : type.getTypeName());
      return type.isHidden()
          ? shape
          : shape.withRecipe("$", new Recipe.ClassLiteral(JavaType.of(type)));
    }
    if (JdkClasses.owns(value.getClass()) && ClassInfo.is(value, DESCRIPTOR)) {
      return ViewImpl.summary(String.valueOf(LibraryReflection.on(value, DESCRIPTOR, "getName")));
    }
    // The JDK's own generic types are made only of other JDK types.
    return JdkClasses.owns(value.getClass()) ? ViewImpl.text(value.toString()) : null;
  }
}
