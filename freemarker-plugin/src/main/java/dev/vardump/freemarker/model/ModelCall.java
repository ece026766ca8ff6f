package dev.vardump.freemarker.model;

import freemarker.template.TemplateModelException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One call to a model, for use where Java allows no checked exception. */
@FunctionalInterface
interface ModelCall<T extends @Nullable Object> {
  T take() throws TemplateModelException;

  /** Capture shows what is thrown here in the place of the remaining items. */
  static <T extends @Nullable Object> T unchecked(ModelCall<T> step) {
    try {
      return step.take();
    } catch (TemplateModelException thrown) {
      throw new IllegalStateException(thrown.getMessageWithoutStackTop(), thrown);
    }
  }

  static <T extends @Nullable Object> Iterator<T> iterator(
      ModelCall<Boolean> hasNext, ModelCall<T> next) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return ModelCall.unchecked(hasNext);
      }

      @Override
      public T next() {
        return ModelCall.unchecked(next);
      }
    };
  }
}
