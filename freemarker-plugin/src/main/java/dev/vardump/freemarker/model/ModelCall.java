package dev.vardump.freemarker.model;

import freemarker.template.TemplateModelException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A call to a template model, with adapters for places where Java allows no checked exception. */
@FunctionalInterface
interface ModelCall<T extends @Nullable Object> {
  T call() throws TemplateModelException;

  /** Capture shows the exception that this throws in place of the remaining items. */
  static <T extends @Nullable Object> T unchecked(ModelCall<T> modelCall) {
    try {
      return modelCall.call();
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
