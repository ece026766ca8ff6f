package dev.vardump.type;

import java.util.List;

/**
 * Describes how to rebuild a value in Java source. Only a {@link Sketch} refers to a {@link Class},
 * and a tree never contains a sketch.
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

  /**
   * An expression whose class arguments are not yet resolved. Filters return these, because they
   * cost almost nothing in a dump that needs no source.
   */
  record Sketch(String pattern, List<Object> arguments) implements Recipe {
    public Expression finish() {
      return of(pattern, arguments.toArray());
    }
  }

  /** An expression whose two arguments are the value's class and its text. */
  record OfText(String pattern) implements Recipe {}

  /** A class used as a value. Generated source may not have access to it. */
  record ClassLiteral(JavaType type) {}

  /** An enum constant. Generated source may not have access to its class. */
  record Constant(JavaType type, String name) {}

  /**
   * The recipe of a value that is built from its children, and that may be assigned to a variable.
   */
  sealed interface Made extends Recipe {
    JavaType type();
  }

  /**
   * A constructor or factory that takes the value's children as its arguments.
   *
   * @param ifNull is called instead when one of them is null, as a masked value is
   */
  record Call(JavaType type, Expression callee, Expression ifNull) implements Made {}

  /**
   * A mutable value that is rebuilt from its only child, and that stays a single object where it is
   * shared.
   */
  record Identity(JavaType type) implements Made {}

  /** An object whose fields are set one by one. */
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
   * @param type the declared type of a variable that holds the container
   * @param empty the expression that creates the container, or its backing container, with no
   *     elements
   * @param takesNull whether the container accepts null
   */
  record Container(JavaType type, Making making, Expression empty, boolean takesNull)
      implements Made {
    /** How the container is given its elements. */
    public enum Making {
      /** A factory such as {@code List.of}. */
      FACTORY,
      /** {@code Arrays.asList}. */
      FIXED_SIZE,
      /** An unmodifiable view that keeps its order. */
      VIEW,
      /** A constructor that copies another container. */
      COPY,
      /** Created empty, then filled. */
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
