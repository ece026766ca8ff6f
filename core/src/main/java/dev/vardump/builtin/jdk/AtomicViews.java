package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import org.jspecify.annotations.Nullable;

/** Views of atomic variables, atomic arrays and adders. */
public final class AtomicViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    ViewImpl view = content(value);
    return view == null ? null : view.complete();
  }

  private static @Nullable ViewImpl content(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof AtomicInteger atomic) {
      return holding(atomic.get(), type);
    } else if (value instanceof AtomicLong atomic) {
      return holding(atomic.get(), type);
    } else if (value instanceof AtomicBoolean atomic) {
      return holding(atomic.get(), type);
    } else if (value instanceof AtomicReference<?> atomic) {
      return ViewImpl.wrapping(atomic.get()).withRecipe(Recipe.call(type, "new $<>", type));
    } else if (value instanceof AtomicIntegerArray array) {
      return new IndexedList(array.length(), array::get).asItems();
    } else if (value instanceof AtomicLongArray array) {
      return new IndexedList(array.length(), array::get).asItems();
    } else if (value instanceof AtomicReferenceArray<?> array) {
      return new IndexedList(array.length(), array::get).asItems();
    }
    // The methods called above are final. A subclass could override those called below.
    return JdkClasses.owns(type) ? overridableContent(value) : null;
  }

  private static @Nullable ViewImpl overridableContent(Object value) {
    if (value instanceof AtomicMarkableReference<?> atomic) {
      return ViewImpl.wrapping(atomic.getReference()).withField("marked", atomic.isMarked());
    } else if (value instanceof AtomicStampedReference<?> atomic) {
      return ViewImpl.wrapping(atomic.getReference()).withField("stamp", atomic.getStamp());
    }
    return value instanceof Number adder ? ViewImpl.number(adder.toString()) : null;
  }

  private static ViewImpl holding(Object content, Class<?> type) {
    ViewImpl view =
        content instanceof Boolean
            ? new ViewImpl(new ViewBody.Plain(content)).withType(type)
            : ViewImpl.number(content.toString());
    return view.withRecipe("new $($)", type, content);
  }
}
