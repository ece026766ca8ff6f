package dev.vardump.junit.record;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An object in a recording of calls. It is held weakly, so that the garbage collector frees
 * whatever it would have freed without the recording.
 */
final class WeakValue extends WeakReference<Object> {
  /** Stands for null in a recording, where an empty element means "not recorded". */
  private static final Object NULL = new Object();

  private static final int MAX_COPIED_CHARS = 200;
  private static final int MAX_COPIED_BITS = 512;

  private final int size;

  @SuppressWarnings("unused") // Its only job is to be a strong reference.
  private @Nullable Object pinned;

  private WeakValue(Object value) {
    super(value);
    size = Sizes.of(value);
  }

  /**
   * Returns what a recording stores for a value. Numbers and short strings are copied: the copy can
   * be held strongly, because no weak reference of the program points to it.
   */
  @SuppressWarnings("StringConstructor")
  static Object store(@Nullable Object value) {
    if (value == null) {
      return NULL;
    } else if (value instanceof String text) {
      return text.length() <= MAX_COPIED_CHARS ? new String(text) : new WeakValue(text);
    } else if (value instanceof Number number) {
      return storeNumber(number);
    } else if (value instanceof Character character) {
      return character.charValue();
    }
    return value instanceof Boolean flag ? flag.booleanValue() : new WeakValue(value);
  }

  private static Object storeNumber(Number number) {
    if (number instanceof Integer) {
      return number.intValue();
    } else if (number instanceof Long) {
      return number.longValue();
    } else if (number instanceof Double) {
      return number.doubleValue();
    } else if (number instanceof Float) {
      return number.floatValue();
    } else if (number instanceof Short) {
      return number.shortValue();
    } else if (number instanceof Byte) {
      return number.byteValue();
    } else if (number instanceof BigInteger big && isSmall(big)) {
      return big.negate().negate();
    } else if (number instanceof BigDecimal decimal
        && decimal.getClass() == BigDecimal.class
        && isSmall(decimal.unscaledValue())) {
      return decimal.negate().negate();
    }
    return new WeakValue(number);
  }

  private static boolean isSmall(BigInteger number) {
    return number.getClass() == BigInteger.class && number.bitLength() <= MAX_COPIED_BITS;
  }

  /** Reads what {@link #store} returned, given the first letter of the value's descriptor. */
  static RecordedValue read(@Nullable Object stored, char sort) {
    if (stored == null) {
      return RecordedValue.NOT_RECORDED;
    } else if (stored instanceof WeakValue weak) {
      Object value = weak.get();
      return value == null ? RecordedValue.COLLECTED : RecordedValue.of(value, weak.size);
    } else if (stored instanceof Integer number) {
      return RecordedValue.of(RecordedFrame.narrowed(number, sort), Sizes.UNKNOWN);
    }
    return RecordedValue.of(stored == NULL ? null : stored, Sizes.UNKNOWN);
  }

  /** Whether what {@link #store} returned stands for this very object. */
  static boolean holds(@Nullable Object stored, Object value) {
    return stored instanceof WeakValue weak && weak.refersTo(value);
  }

  /** Stores the value again if its size has changed, and otherwise returns the argument. */
  static @Nullable Object withCurrentSize(@Nullable Object stored) {
    if (stored instanceof WeakValue weak && weak.size != Sizes.UNKNOWN) {
      Object value = weak.get();
      return Sizes.hasChanged(value, weak.size) ? store(value) : stored;
    }
    return stored;
  }

  static void pin(@Nullable Object stored, boolean alive) {
    if (stored instanceof WeakValue weak) {
      weak.pinned = alive ? weak.get() : null;
    }
  }
}
