package dev.vardump.junit.record;

import org.jspecify.annotations.Nullable;

/** A value, and the very string that an assertion library was given for it. */
public final class RenderedValue extends JournalEntry {
  private final String text;
  private final RetainedObject<Object> value;
  private boolean kept = true;
  private boolean forGood;

  RenderedValue(String text, Object value) {
    this.text = text;
    this.value = new RetainedObject<>(value);
    stamp();
  }

  public String text() {
    return text;
  }

  /** Null once it has been collected. */
  public @Nullable Object value() {
    return value.get();
  }

  @Override
  void keep(boolean alive) {
    kept = alive || forGood;
    value.keep(kept);
  }

  /** Unless its statement has ended already. */
  void keepForGood() {
    forGood = kept;
  }
}
