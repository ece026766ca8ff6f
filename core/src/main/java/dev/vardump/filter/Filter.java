package dev.vardump.filter;

import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides how the objects of a type are shown.
 *
 * <pre>{@code
 * dumper.withFilter(Money.class, money -> View.text(money.amount() + " " + money.currency()));
 * }</pre>
 *
 * <p>A class that implements this interface can also be named in the {@code filters} option, or
 * registered with {@link java.util.ServiceLoader}. The filter that was added last is asked first.
 * If a filter throws, the exception is shown in place of the value, and the dump continues.
 */
@FunctionalInterface
public interface Filter {
  /** Returns the view of a value, or null to leave the value to the next filter. */
  @Nullable View view(Object value);

  /** Returns the type that this filter applies to. The filter is not called for other objects. */
  default Class<?> type() {
    return Object.class;
  }

  /**
   * Returns a filter for one type. The function may return null to leave a value to the next
   * filter.
   */
  static <T> Filter of(Class<T> type, Function<? super T, ? extends @Nullable View> view) {
    Objects.requireNonNull(view, "view");
    // Values arrive boxed, so a filter for int.class is one for Integer.
    @SuppressWarnings("unchecked")
    Class<T> boxed = (Class<T>) MethodType.methodType(type).wrap().returnType();
    return new Filter() {
      @Override
      public @Nullable View view(Object value) {
        return view.apply(boxed.cast(value));
      }

      @Override
      public Class<?> type() {
        return boxed;
      }
    };
  }
}
