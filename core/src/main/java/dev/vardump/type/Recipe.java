package dev.vardump.type;

import java.util.List;

/**
 * How to rebuild a value in Java source. Only a {@link Sketch} holds a class, and no tree holds
 * one.
 */
public sealed interface Recipe {
  /**
   * A complete expression, such as {@code $.parse($)}.
   *
   * @param pattern has a {@code $} for each argument in turn
   * @param arguments a {@link JavaType} stands for its name, a {@link ClassLiteral} for the class,
   *     and a string, number or boolean for its literal
   */
  record Expression(String pattern, List<Object> arguments) implements Recipe {}

  /** An expression as a filter gives it, which costs a dump next to nothing until it is used. */
  record Sketch(String pattern, List<Object> arguments) implements Recipe {
    public Expression finish() {
      return of(pattern, arguments.toArray());
    }
  }

  /** An expression whose two arguments are the value's class and its text. */
  record OfText(String pattern) implements Recipe {}

  /** A class as a value, which source may or may not be allowed to name. */
  record ClassLiteral(JavaType type) {}

  /** An enum constant, likewise. */
  record Constant(JavaType type, String name) {}

  /** The recipe of a value that is made from its children, and may be given a variable. */
  sealed interface Made extends Recipe {
    JavaType type();
  }

  /**
   * A constructor or factory that takes the value's children as its arguments.
   *
   * @param ifNull is called instead when one of them is null, as a masked value is
   */
  record Call(JavaType type, Expression callee, Expression ifNull) implements Made {}

  /** A mutable value that its one child rebuilds, and that stays one object where it is shared. */
  record Identity(JavaType type) implements Made {}

  /** An object that is given its fields one by one. */
  record Fields(JavaType type) implements Made {}

  /**
   * A record.
   *
   * @param zeros the literal that each component takes when its value is masked
   * @param direct whether a call of its constructor is certain to mean the canonical one
   */
  record Components(JavaType type, List<String> zeros, boolean direct) implements Made {}

  /** An array of this type. */
  record Items(JavaType type, JavaType component) implements Made {}

  /**
   * A collection or map.
   *
   * @param type what a variable that holds it is declared as
   * @param empty makes it, or what it is a view of, with nothing in it
   * @param takesNull whether null may be added to it
   */
  record Container(JavaType type, Making making, Expression empty, boolean takesNull)
      implements Made {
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
    Expression callee = of(pattern, arguments);
    return new Call(JavaType.of(result), callee, callee);
  }
}
