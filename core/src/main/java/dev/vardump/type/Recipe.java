package dev.vardump.type;

import java.util.List;

/**
 * A Java expression that rebuilds a value, such as {@code $.parse($)}.
 *
 * @param pattern the expression, with a {@code $} for each argument in turn
 * @param arguments a {@link TypeName} stands for the type's name, a recipe for its expression, and
 *     a string, number or boolean for its literal
 */
public record Recipe(String pattern, List<Object> arguments) {
  /** A recipe in which a {@link Class} argument stands for its name. */
  public static Recipe of(String pattern, Object... arguments) {
    Object[] frozen = arguments.clone();
    for (int i = 0; i < frozen.length; i++) {
      if (frozen[i] instanceof Class<?> type) {
        frozen[i] = TypeName.of(type);
      }
    }
    return new Recipe(pattern, List.of(frozen));
  }
}
