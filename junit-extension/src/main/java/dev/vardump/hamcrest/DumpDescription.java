package dev.vardump.hamcrest;

import dev.vardump.Dumper;
import dev.vardump.host.assertion.AssertionText;
import dev.vardump.host.assertion.PlainValues;
import java.util.Map;
import java.util.stream.Collectors;
import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** Passes a description on to another, with dumps in the place of objects. */
final class DumpDescription extends BaseDescription {
  /** Both sides start after a label as wide as this one. */
  private static final String MARGIN = " ".repeat("Expected: ".length());

  private final Description out;
  private final AssertionText text = new AssertionText(Dumper.configured());
  private final PlainValues plain =
      new PlainValues(Dumper.configured(), SelfDescribing.class::isInstance);

  DumpDescription(Description out) {
    this.out = out;
  }

  static String indented(String text) {
    return text.lines().collect(Collectors.joining(System.lineSeparator() + MARGIN));
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (value == null || isPlain(value)) {
      out.appendValue(value == null ? null : AssertionText.inStableOrder(value));
      return this;
    }
    boolean hasOwnBrackets = value instanceof String || value.getClass().isArray();
    return appendText(hasOwnBrackets ? dump(value) : "<" + dump(value) + ">");
  }

  private String dump(Object value) {
    // The matchers for maps list the entries, as in <user=mira>.
    if (value instanceof Map.Entry<?, ?> entry
        && entry.getKey() instanceof String key
        && entry.getClass().getModule() == Map.class.getModule()) {
      String mask = plain.maskOf(entry);
      return key + "=" + (mask == null ? indented(text.of(entry.getValue())) : mask);
    }
    return indented(text.of(value));
  }

  private boolean isPlain(Object value) {
    try {
      return plain.isPlain(value);
    } catch (RuntimeException changedWhileRead) {
      return false;
    }
  }

  @Override
  protected void append(String more) {
    out.appendText(more);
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
