package dev.vardump.hamcrest;

import dev.vardump.Dumper;
import dev.vardump.junit.assertion.AssertionText;
import dev.vardump.junit.assertion.LookalikeValues;
import dev.vardump.junit.assertion.PlainValues;
import java.util.Map;
import java.util.stream.Collectors;
import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Passes a description on to another, with dumps in the place of objects. */
final class DumpDescription extends BaseDescription {
  /** Both sides start after a label as wide as this one. */
  private static final String MARGIN = " ".repeat("Expected: ".length());

  private final Description out;
  private final LookalikeValues lookalikes;
  private final AssertionText text = new AssertionText(Dumper.configured());
  private final PlainValues plain =
      new PlainValues(Dumper.configured(), SelfDescribing.class::isInstance);

  DumpDescription(Description out) {
    this(out, new LookalikeValues(/* copiesContainers= */ false));
  }

  DumpDescription(Description out, LookalikeValues lookalikes) {
    this.out = out;
    this.lookalikes = lookalikes;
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
      Object ordered = AssertionText.inStableOrder(value);
      out.appendValue(ordered);
      written = new StringDescription().appendValue(ordered).toString();
    } else {
      boolean hasOwnBrackets = value instanceof String || value.getClass().isArray();
      written = hasOwnBrackets ? dump(value) : "<" + dump(value) + ">";
      appendText(written);
    }
    // Inside a container, Hamcrest writes 11, 11L and "11" alike.
    return appendText(lookalikes.remarkOn(value, written, Dumper.configured()));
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
