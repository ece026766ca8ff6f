package dev.vardump.filter;

import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says how to show the objects of a type.
 *
 * <pre>{@code
 * dumper.withFilter(Money.class, money -> View.text(money.amount() + " " + money.currency()));
 * }</pre>
 *
 * <p>A class that implements this interface can also be named in the {@code filters} option, or
 * registered with {@link java.util.ServiceLoader}. The newest filter is asked first. What a filter
 * throws is shown in the value's place, and the dump goes on.
 */
@FunctionalInterface
public interface Filter {
  /** Returns what the value is made of, or null to leave it to the next filter. */
  @Nullable View view(Object value);

  /** Returns the type whose instances this filter is asked about. */
  default Class<?> type() {
    return Object.class;
  }

  /** Returns a filter for one type. The function may return null to decline. */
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
