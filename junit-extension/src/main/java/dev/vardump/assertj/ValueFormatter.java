package dev.vardump.assertj;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import dev.vardump.junit.assertion.AssertionText;
import dev.vardump.junit.assertion.PlainValues;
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

/** Chooses between AssertJ's form and a dump, for one value and all that is inside it. */
final class ValueFormatter extends StandardRepresentation {
  /** References and entries can form a ring, which AssertJ would follow for ever. */
  private static final int DEEPEST = 6;

  private final Dumper dumper;
  private final PlainValues plain;
  private int depth;
  private boolean dumped;

  ValueFormatter(Dumper dumper) {
    this.dumper = dumper;
    plain = new PlainValues(dumper, this::isAssertJs);
  }

  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    return value == null ? null : textOf(value);
  }

  String textOf(Object value) {
    depth++;
    try {
      String text =
          depth <= DEEPEST && (hasOwnForm(value) || plain.isPlain(value))
              ? inAssertJsForm(value)
              : MessageTemplates.indent(dump(value));
      return depth == 1 && dumped
          ? text + CurrentMessage.lookalikes().remarkOn(value, text, dumper)
          : text;
    } catch (Throwable usersCodeFailed) {
      return new AssertionText(dumper).of(value);
    } finally {
      depth--;
    }
  }

  private String inAssertJsForm(Object value) {
    if (value instanceof Map.Entry<?, ?> entry && !hasCustomFormatterFor(value)) {
      String mask = plain.maskOf(entry);
      if (mask == null) {
        return toStringOf(entry.getKey()) + "=" + toStringOf(entry.getValue());
      }
      MessageTemplates.wroteSecretEntry(mask);
      return toStringOf(entry.getKey()) + "=" + mask;
    }
    String text = String.valueOf(super.toStringOf(AssertionText.inStableOrder(value)));
    // AssertJ writes the messages of exceptions, and of failed futures, without coming back here.
    return value instanceof Throwable || value instanceof Future ? plain.masked(text) : text;
  }

  /** Inside a dump too, a tuple or a type with a registered formatter keeps its form. */
  private String dump(Object value) {
    dumped = true;
    Dumper keepingForms =
        dumper.withFilter(
            inner ->
                depth < DEEPEST && isAssertJs(inner) && !(inner instanceof Map.Entry)
                    ? View.text(textOf(inner)).withType("")
                    : null);
    return new AssertionText(keepingForms).of(value);
  }

  /** Conditions, tuples, offsets and the other parts of AssertJ's own wording. */
  private boolean isAssertJs(Object value) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().startsWith("org.assertj.")) {
        return true;
      }
    }
    return hasCustomFormatterFor(value);
  }

  /** Kinds whose fields say less than what AssertJ writes. It comes back here for their content. */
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
        || isAssertJs(value)
        || isListedByAssertJ(value);
  }

  /** A dump advances no bare iterable, but an assertion on one is about its items. */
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
