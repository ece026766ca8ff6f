package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JavaType;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Views of optionals, references and map entries. */
public final class WrapperViews implements Filter {
  private static final ViewImpl EMPTY = ViewImpl.note("empty").complete();

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional(Optional.class, optional.orElse(null));
    } else if (value instanceof OptionalInt optional) {
      return optional(OptionalInt.class, optional.isPresent() ? optional.getAsInt() : null);
    } else if (value instanceof OptionalLong optional) {
      return optional(OptionalLong.class, optional.isPresent() ? optional.getAsLong() : null);
    } else if (value instanceof OptionalDouble optional) {
      return optional(OptionalDouble.class, optional.isPresent() ? optional.getAsDouble() : null);
    } else if (value instanceof Map.Entry<?, ?> entry && JdkClasses.owns(value.getClass())) {
      return ViewImpl.FIELDS
          .withField("key", entry.getKey())
          .withField("value", entry.getValue())
          .withRecipe(recipeOf(entry))
          .complete();
    } else if (value instanceof Reference<?> reference
        && JdkClasses.implementsItself(value.getClass(), "get")) {
      if (reference instanceof PhantomReference) {
        return ViewImpl.unread("");
      }
      Object referent = reference.get();
      return referent == null
          ? ViewImpl.note("cleared").complete()
          : new ViewImpl(new ViewBody.Wrapped(referent, true)).complete();
    }
    return null;
  }

  private static Recipe recipeOf(Map.Entry<?, ?> entry) {
    if (JdkClasses.isPublicApi(entry.getClass())) {
      return Recipe.call(entry.getClass(), "new $<>", entry.getClass());
    }
    return new Recipe.Call(
        JavaType.of(Map.Entry.class),
        Recipe.of("$.entry", Map.class),
        Recipe.of("new $<>", AbstractMap.SimpleImmutableEntry.class));
  }

  private static ViewImpl optional(Class<?> type, @Nullable Object content) {
    if (content == null) {
      return EMPTY.withRecipe("$.empty()", type);
    }
    return ViewImpl.wrapping(content).complete();
  }
}
