package dev.vardump.junit.record;

import org.jspecify.annotations.Nullable;

/**
 * An argument, result or variable of a recorded call. An object is the live one, so it is in its
 * state of now and not of the time of the call. No method here calls the object's own methods.
 */
public final class RecordedValue {
  /** Whether the value is available. */
  public enum State {
    PRESENT,
    /** The garbage collector ran after the call, and the recording has lost the object. */
    COLLECTED,
    NOT_RECORDED
  }

  public static final RecordedValue COLLECTED =
      new RecordedValue(State.COLLECTED, null, Sizes.UNKNOWN);
  public static final RecordedValue NOT_RECORDED =
      new RecordedValue(State.NOT_RECORDED, null, Sizes.UNKNOWN);

  private final State state;
  private final @Nullable Object value;
  private final int sizeThen;

  private RecordedValue(State state, @Nullable Object value, int sizeThen) {
    this.state = state;
    this.value = value;
    this.sizeThen = sizeThen;
  }

  public static RecordedValue of(@Nullable Object value, int sizeThen) {
    return new RecordedValue(State.PRESENT, value, sizeThen);
  }

  public State state() {
    return state;
  }

  public boolean isPresent() {
    return state == State.PRESENT;
  }

  /**
   * The object, or the primitive boxed as its declared type. A short string or a boxed number may
   * be a copy, so compare those with {@code equals}. Null also if the value is not present.
   */
  public @Nullable Object value() {
    return value;
  }

  /** The size or length when it was recorded, or {@link Sizes#UNKNOWN}. */
  public int sizeThen() {
    return sizeThen;
  }

  /** Whether its size or length now differs from {@link #sizeThen}. */
  public boolean changedSince() {
    return Sizes.hasChanged(value, sizeThen);
  }
}
