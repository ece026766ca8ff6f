package dev.vardump.junit.mockito;

import dev.vardump.junit.expression.Operand;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.mockito.MatcherDetector.Answer;
import dev.vardump.junit.record.Sizes;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the arguments of a verified call. A matcher method returns a placeholder, such as null or
 * zero, which says nothing about what is wanted. So an argument has a value only if it is certainly
 * not a matcher, or is a matcher such as {@code eq} that stands for its own argument.
 */
final class WantedArguments {
  private WantedArguments() {}

  /**
   * Returns the arguments, with varargs spread as Mockito has them.
   *
   * @param variablesAreValues whether it is certain that no variable holds a matcher's placeholder
   */
  static List<SubexpressionValue> of(Operand call, Method method, boolean variablesAreValues) {
    List<Operand> arguments = call.arguments();
    // Mockito requires that either all arguments are matchers, or none is.
    boolean allMatchers =
        arguments.stream().anyMatch(argument -> MatcherDetector.isMatcher(argument) == Answer.YES);
    List<SubexpressionValue> wanted = new ArrayList<>();
    for (Operand argument : arguments) {
      if (standsForItsArgument(argument)) {
        wanted.add(valueOf(argument.arguments().get(0)));
      } else if (allMatchers || mayBePlaceholder(argument, variablesAreValues)) {
        wanted.add(argument.value().withValue(SubexpressionValue.NO_VALUE));
      } else {
        wanted.add(valueOf(argument));
      }
    }
    if (!allMatchers && passesArrayAsVarargs(arguments, method)) {
      spreadLast(wanted);
    }
    return wanted;
  }

  /** {@code cmpEq}, and {@code refEq} with fields to ignore, accept values that differ. */
  private static boolean standsForItsArgument(Operand argument) {
    return argument.isCall()
        && argument.owner().startsWith("org.mockito.")
        && argument.name().matches("eq|same|refEq|aryEq")
        && argument.arguments().size() == 1;
  }

  private static boolean mayBePlaceholder(Operand argument, boolean variablesAreValues) {
    boolean uncertain =
        MatcherDetector.isMatcher(argument) == Answer.MAYBE
            || (!variablesAreValues && !argument.value().isSpelledOut());
    return uncertain && isPlaceholder(argument.value().value());
  }

  private static boolean isPlaceholder(@Nullable Object value) {
    if (value == null || Sizes.of(value) == 0) {
      return true;
    }
    return value.getClass().getPackageName().equals("java.lang")
        && value instanceof Comparable
        && value.toString().matches("|0|0\\.0|false|\0");
  }

  /** A new array is not recorded, so it is rebuilt from its items. */
  private static SubexpressionValue valueOf(Operand argument) {
    SubexpressionValue written = argument.value();
    if (!argument.isArray()) {
      return written;
    }
    List<SubexpressionValue> items =
        argument.operands().stream().map(WantedArguments::valueOf).toList();
    Class<?> itemType = argument.arrayItemType();
    if (itemType == null || !items.stream().allMatch(SubexpressionValue::hasValue)) {
      return written;
    }
    Object array = Array.newInstance(itemType, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i).value());
    }
    return written.withValue(array);
  }

  private static boolean passesArrayAsVarargs(List<Operand> arguments, Method method) {
    int count = method.getParameterCount();
    return method.isVarArgs()
        && arguments.size() == count
        && method.getParameterTypes()[count - 1].isInstance(
            arguments.get(count - 1).value().value());
  }

  private static void spreadLast(List<SubexpressionValue> wanted) {
    SubexpressionValue array = wanted.remove(wanted.size() - 1);
    for (int i = 0; i < Array.getLength(array.value()); i++) {
      wanted.add(array.withValue(Array.get(array.value(), i)));
    }
  }
}
