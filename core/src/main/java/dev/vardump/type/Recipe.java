package dev.vardump.type;

import java.util.List;

/** How to rebuild a value in Java source. It names types, and holds no class. */
public sealed interface Recipe {
  /**
   * A complete expression, such as {@code $.parse($)}.
   *
   * @param pattern has a {@code $} for each argument in turn
   * @param arguments a {@link JavaType} stands for its name, a {@link ClassLiteral} for the class,
   *     and a string, number or boolean for its literal
   */
  record Expression(String pattern, List<Object> arguments) implements Recipe {}

  /** A class as a value, which source may or may not be allowed to name. */
  record ClassLiteral(JavaType type) {}

  /** A constructor or factory that takes the value's children as its arguments. */
  record Call(JavaType type, Expression callee) implements Recipe {}

  /** A mutable value that its one child rebuilds, and that stays one object where it is shared. */
  record Identity(JavaType type) implements Recipe {}

  /** An object that is given its fields one by one. */
  record Fields(JavaType type) implements Recipe {}

  /**
   * A record.
   *
   * @param zeros the literal that each component takes when its value is masked
   * @param direct whether a call of its constructor is certain to mean the canonical one
   */
  record Components(JavaType type, List<String> zeros, boolean direct) implements Recipe {}

  /** An array of this type. */
  record Items(JavaType type, JavaType component) implements Recipe {}

  /**
   * A collection or map.
   *
   * @param type what a variable that holds it is declared as
   * @param empty makes it, or what it is a view of, with nothing in it
   * @param hashed whether adding an element calls that element's {@code hashCode} or {@code
   *     compareTo}
   */
  record Container(JavaType type, Making making, Expression empty, boolean hashed)
      implements Recipe {
    /** How it comes by its elements. */
    public enum Making {
      /** {@code List.of} and its kin. */
      FACTORY,
      /** {@code Arrays.asList}. */
      FIXED_SIZE,
      /** An unmodifiable view that keeps its order. */
      VIEW,
      /** A constructor that copies another container. */
      COPY,
      /** As {@code COPY}, where the order of the copy counts. */
      ORDERED_COPY,
      /** Made empty, then filled. */
      FILLED
    }
  }

  /** An expression in which a {@link Class} argument stands for its name. */
  static Expression of(String pattern, Object... arguments) {
    Object[] frozen = arguments.clone();
    for (int i = 0; i < frozen.length; i++) {
      if (frozen[i] instanceof Class<?> type) {
        frozen[i] = JavaType.of(type);
      }
    }
    return new Expression(pattern, List.of(frozen));
  }

  static Call call(Class<?> result, String pattern, Object... arguments) {
    return new Call(JavaType.of(result), of(pattern, arguments));
  }
}
