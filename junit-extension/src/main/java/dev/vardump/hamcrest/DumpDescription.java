package dev.vardump.hamcrest;

import dev.vardump.junit.assertion.MessageValueFormatter;
import dev.vardump.secret.Redactor;
import java.util.Map;
import java.util.stream.Collectors;
import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** A description that forwards to another, and writes objects as dumps. */
final class DumpDescription extends BaseDescription {
  /** The indentation that keeps a value's later lines under its first, after Hamcrest's label. */
  private static final String MARGIN = " ".repeat("Expected: ".length());

  private final Description out;
  private final MessageValueFormatter values;

  DumpDescription(Description out, MessageValueFormatter values) {
    this.out = out;
    this.values = values;
  }

  static String indented(String text) {
    return text.lines().collect(Collectors.joining(System.lineSeparator() + MARGIN));
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (value == null) {
      out.appendValue(null);
      return this;
    }
    String written;
    if (isPlain(value)) {
      Object ordered = MessageValueFormatter.inStableOrder(value);
      String unmasked = new StringDescription().appendValue(ordered).toString();
      written = values.maskValue(unmasked);
      if (written.equals(unmasked)) {
        out.appendValue(ordered);
      } else {
        out.appendText(written);
      }
    } else {
      boolean hasOwnBrackets = value instanceof String || value.getClass().isArray();
      written = hasOwnBrackets ? dump(value) : "<" + dump(value) + ">";
      out.appendText(written);
    }
    // Inside a container, Hamcrest writes 11, 11L and "11" alike.
    return appendText(values.remarkOn(value, written));
  }

  private String dump(Object value) {
    // The matchers for maps list the entries, as in <user=mira>.
    if (value instanceof Map.Entry<?, ?> entry
        && entry.getKey() instanceof String key
        && entry.getClass().getModule() == Map.class.getModule()) {
      return key
          + "="
          + (values.collectIfSecret(entry)
              ? Redactor.MASK
              : indented(values.dump(entry.getValue())));
    }
    return indented(values.dump(value));
  }

  private boolean isPlain(Object value) {
    try {
      return values.isPlain(value, SelfDescribing.class::isInstance);
    } catch (RuntimeException changedWhileRead) {
      return false;
    }
  }

  @Override
  protected void append(String more) {
    out.appendText(values.maskValue(more));
  }

  @Override
  protected void append(char c) {
    out.appendText(String.valueOf(c));
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
