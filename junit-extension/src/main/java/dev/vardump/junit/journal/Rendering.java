package dev.vardump.junit.journal;

import org.jspecify.annotations.Nullable;

/** A value, and the very string that an assertion library was given for it. */
public final class Rendering extends Entry {
  private final String text;
  private final Held<Object> value;

  Rendering(String text, Object value) {
    this.text = text;
    this.value = new Held<>(value);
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
    value.keep(alive);
  }
}
