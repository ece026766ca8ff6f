package dev.vardump.freemarker.model;

import freemarker.template.TemplateModelException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One call to a model, for use where Java allows no checked exception. */
@FunctionalInterface
interface Step<T extends @Nullable Object> {
  T take() throws TemplateModelException;

  /** Capture shows what is thrown here in the place of the remaining items. */
  static <T extends @Nullable Object> T unchecked(Step<T> step) {
    try {
      return step.take();
    } catch (TemplateModelException thrown) {
      throw new IllegalStateException(thrown.getMessageWithoutStackTop(), thrown);
    }
  }

  static <T extends @Nullable Object> Iterator<T> iterator(Step<Boolean> hasNext, Step<T> next) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return Step.unchecked(hasNext);
      }

      @Override
      public T next() {
        return Step.unchecked(next);
      }
    };
  }
}
