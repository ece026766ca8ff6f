package dev.vardump.assertj;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import dev.vardump.junit.assertion.MessageValueFormatter;
import dev.vardump.junit.assertj.AssertJInternals;
import dev.vardump.secret.Redactor;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;
import org.assertj.core.presentation.StandardRepresentation;
import org.jspecify.annotations.Nullable;

/** Writes one value and everything inside it, each either in AssertJ's own form or as a dump. */
final class ValueFormatter extends StandardRepresentation {
  /** References and entries can form a cycle, which AssertJ would follow for ever. */
  private static final int MAX_DEPTH = 6;

  private final Dumper dumper;
  private final CurrentMessage message;
  private final MessageValueFormatter values;
  private int depth;
  private boolean dumped;

  ValueFormatter(Dumper dumper, CurrentMessage message) {
    this.dumper = dumper;
    this.message = message;
    values = message.values;
  }

  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    return value == null ? null : textOf(value);
  }

  String textOf(Object value) {
    depth++;
    try {
      String text =
          depth <= MAX_DEPTH && (hasOwnForm(value) || values.isPlain(value, this::isAssertJObject))
              ? inAssertJForm(value)
              : indent(dump(value));
      return depth == 1 && dumped ? text + values.remarkOn(value, text) : text;
    } catch (Throwable userCodeFailed) {
      return values.dump(value);
    } finally {
      depth--;
    }
  }

  private String inAssertJForm(Object value) {
    if (value instanceof Map.Entry<?, ?> entry && !hasCustomFormatterFor(value)) {
      if (!values.collectIfSecret(entry)) {
        return toStringOf(entry.getKey()) + "=" + toStringOf(entry.getValue());
      }
      message.afterSecretEntry = true;
      return toStringOf(entry.getKey()) + "=" + Redactor.MASK;
    }
    String text = String.valueOf(super.toStringOf(MessageValueFormatter.inStableOrder(value)));
    if (value instanceof Throwable || value instanceof Future) {
      // AssertJ writes the messages of exceptions, and of failed futures, without coming back here.
      values.collectSecrets(value);
    }
    return values.maskValue(text);
  }

  private static String indent(String dump) {
    String lineBreak = System.lineSeparator();
    return dump.contains(lineBreak) && AssertJInternals.callerIndentsFirstLineOnly()
        ? dump.replace(lineBreak, lineBreak + "  ")
        : dump;
  }

  /**
   * Dumps a value. Inside the dump, a tuple or a type with a registered formatter keeps AssertJ's
   * form.
   */
  private String dump(Object value) {
    dumped = true;
    Dumper keepingForms =
        dumper.withFilter(
            inner ->
                depth < MAX_DEPTH && isAssertJObject(inner) && !(inner instanceof Map.Entry)
                    ? View.text(textOf(inner)).withType("")
                    : null);
    return values.dump(value, keepingForms);
  }

  /**
   * Whether a value is a condition, a tuple, an offset or the like, or has a registered formatter.
   */
  private boolean isAssertJObject(Object value) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().startsWith("org.assertj.")) {
        return true;
      }
    }
    return hasCustomFormatterFor(value);
  }

  /**
   * Whether AssertJ's form says more than a value's fields. AssertJ calls back here for the value's
   * content.
   */
  private boolean hasOwnForm(Object value) {
    return value instanceof Throwable
        || value instanceof Number
        || value instanceof Comparator
        || value instanceof Future
        || value instanceof Map.Entry
        || value instanceof AtomicBoolean
        || value instanceof AtomicReference
        || value instanceof AtomicMarkableReference
        || value instanceof AtomicStampedReference
        || isAssertJObject(value)
        || isListedByAssertJ(value);
  }

  /**
   * Whether a value is a bare iterable. A dump never iterates one, but an assertion on it is about
   * its items.
   */
  private static boolean isListedByAssertJ(Object value) {
    try {
      return value instanceof Iterable
          && !(value instanceof Collection)
          && value.getClass().getMethod("toString").getDeclaringClass() == Object.class;
    } catch (NoSuchMethodException everyClassHasIt) {
      throw new AssertionError(everyClassHasIt);
    }
  }
}
