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
import java.lang.invoke.MethodType;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Shows classes, their members and generic types by name. */
public final class ReflectionViews implements Filter {
  private static final String DESCRIPTOR = "java.beans.FeatureDescriptor";

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof Class<?> type) {
      ViewImpl view =
          ViewImpl.text(type.isHidden() ? TypeName.of(type).qualified() : type.getTypeName())
              .completeWith(() -> ViewImpl.FIELDS.withField("classLoader", type.getClassLoader()));
      return type.isHidden()
          ? view
          : view.withRecipe("$", new Recipe.ClassLiteral(JavaType.of(type)));
    }
    if (JdkClasses.owns(value.getClass()) && ClassInfo.is(value, DESCRIPTOR)) {
      return ViewImpl.text(String.valueOf(LibraryReflection.call(value, DESCRIPTOR, "getName")));
    }
    // The JDK's generic types contain only JDK objects, so their toString is safe.
    if (!JdkClasses.owns(value.getClass())) {
      return null;
    }
    ViewImpl view = ViewImpl.text(value.toString());
    if (value instanceof MethodType method) {
      // Its text has only simple names.
      return view.completeWith(
          () -> ViewImpl.FIELDS.withField("descriptor", method.descriptorString()));
    }
    Object declarer = declarerOf(value);
    return declarer == null
        ? view.complete()
        : view.completeWith(() -> ViewImpl.FIELDS.withField("declaredBy", declarer));
  }

  /** Returns the declaring class or method, for the elements whose text does not name it. */
  private static @Nullable Object declarerOf(Object element) {
    if (element instanceof Parameter parameter) {
      return parameter.getDeclaringExecutable();
    } else if (element instanceof RecordComponent component) {
      return component.getDeclaringRecord();
    }
    return element instanceof TypeVariable<?> variable ? variable.getGenericDeclaration() : null;
  }
}
