package dev.vardump.junit.expression;

import dev.vardump.junit.report.SubexpressionValue;
import dev.vardump.junit.report.collect.SourceCache;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a stub returned. Mockito keeps no results, and drops all but the last of a stub's
 * answers as it gives them. So only the source can say that the one it still has was the only one.
 */
final class StubResults {
  private static final String RETURNS = "org.mockito.internal.stubbing.answers.Returns";
  private static final Pattern PLACE =
      Pattern.compile("at (?:\\S*/)?([^\\s(/]+)\\.([^.(]+)\\(([^:()]+):(\\d{1,9})\\)");

  /** A whole statement, with nothing between its brackets but the commas that part arguments. */
  private static final Pattern ONE_ANSWER =
      Pattern.compile(
          "(\\w*Mockito\\.)?(lenient\\(\\)\\.)?"
              + "((when|given)\\(\\)\\.(then|will)Return\\(\\)"
              + "|(do|will)Return\\(\\)\\.(when|given)\\(\\)\\.\\w+\\(,*\\))");

  private final SourceCache sources;
  private final Map<String, Boolean> oneAnswerAt = new HashMap<>();

  StubResults(SourceCache sources) {
    this.sources = sources;
  }

  /**
   * {@link SubexpressionValue#NO_VALUE}, unless the stub always returns one value.
   *
   * @param place where it was made, as Mockito writes that
   */
  @Nullable Object of(Object stub, String place) {
    if (fieldOf(stub, "answers") instanceof Collection<?> answers && answers.size() == 1) {
      Object answer = answers.iterator().next();
      if (answer.getClass().getName().equals(RETURNS)
          && oneAnswerAt.computeIfAbsent(place, this::hasOneAnswer)) {
        return fieldOf(answer, "value");
      }
    }
    return SubexpressionValue.NO_VALUE;
  }

  private static @Nullable Object fieldOf(Object holder, String name) {
    try {
      Field field = holder.getClass().getDeclaredField(name);
      return field.trySetAccessible() ? field.get(holder) : SubexpressionValue.NO_VALUE;
    } catch (ReflectiveOperationException anotherMockito) {
      return SubexpressionValue.NO_VALUE;
    }
  }

  private boolean hasOneAnswer(String place) {
    Matcher at = PLACE.matcher(place);
    if (!at.find()) {
      return false;
    }
    int line = Integer.parseInt(at.group(4));
    List<String> source =
        sources.linesOf(new StackTraceElement(at.group(1), at.group(2), at.group(3), line));
    if (line < 1 || line > source.size()) {
      return false;
    }
    List<String> statements = new SourceCalls(source, line, line, false).outlines();
    return !statements.isEmpty() && statements.stream().allMatch(ONE_ANSWER.asMatchPredicate());
  }
}
