package dev.vardump.junit.record;

import org.jspecify.annotations.Nullable;

/** A value, with the exact string instance that an assertion library was given for it. */
public final class AssertionOperand extends JournalEntry {
  private final String text;
  private final RetainedObject<Object> value;
  private boolean kept = true;
  private boolean untilTestEnds;

  AssertionOperand(String text, Object value) {
    this.text = text;
    this.value = new RetainedObject<>(value);
    stamp();
  }

  public String text() {
    return text;
  }

  /** Returns null once the value has been garbage collected. */
  public @Nullable Object value() {
    return value.get();
  }

  @Override
  void setKeptAlive(boolean alive) {
    kept = alive || untilTestEnds;
    value.setKeptAlive(kept);
  }

  /** Has no effect if the value's statement has already ended. */
  void keepUntilTestEnds() {
    untilTestEnds = kept;
  }
}
