package dev.vardump.filter.shape;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The main content of a view, apart from its fields. */
public sealed interface ViewBody
    permits ViewBody.Plain,
        ViewBody.Text,
        ViewBody.Chars,
        ViewBody.Bytes,
        ViewBody.Note,
        ViewBody.Unread,
        ViewBody.Failure,
        ViewBody.Wrapped,
        ViewBody.Replacement,
        ViewBody.Infrastructure,
        ViewBody.Simple,
        Elements {

  /** The bodies that need no data. */
  enum Simple implements ViewBody {
    /** The view has only fields. */
    FIELDS,
    /** The view is the one that the next filter returns. */
    STANDARD,
    /** The value is a secret whatever its name, as a private key is. */
    SECRET
  }

  /** Null, a boxed primitive or an enum constant. */
  record Plain(@Nullable Object value) implements ViewBody {}

  /** Text that is shown without quotes. */
  record Text(String text, Kind kind) implements ViewBody {
    /** Where the text came from. */
    public enum Kind {
      VALUE,

      /** Digits, which JSON writes as a number. */
      NUMBER,
      /** Written by the user's filter or {@code toString}, so it may hold or list secrets. */
      WRITTEN,
      /** Written by a library's {@code toString}, so it may also hold secrets. */
      LIBRARY
    }
  }

  /** Text that is shown in quotes. The sequence's class is one of the JDK's. */
  record Chars(CharSequence chars) implements ViewBody {}

  /** The remaining bytes of a buffer. The buffer must not be the user's own instance. */
  record Bytes(ByteBuffer bytes) implements ViewBody {
    public Elements asNumbers() {
      IndexedList numbers =
          new IndexedList(bytes.remaining(), index -> (int) bytes.get(bytes.position() + index));
      return new Elements(Elements.Kind.ARRAY, numbers, numbers.size(), false);
    }
  }

  /** A state that is shown in place of content, such as {@code <empty>}. */
  record Note(String text) implements ViewBody {}

  /** Content that was not read, with the reason. If the reason is empty, only the type is shown. */
  record Unread(String why) implements ViewBody {}

  /** The exception that reading the value threw. */
  record Failure(Throwable thrown) implements ViewBody {}

  /** The one value inside a wrapper. */
  record Wrapped(@Nullable Object value, boolean weak) implements ViewBody {}

  /** Another object, which is shown in place of the original. */
  record Replacement(@Nullable Object value) implements ViewBody {}

  /**
   * The one-line summary of an infrastructure object. It is not used if the object itself is being
   * dumped.
   */
  record Infrastructure(ViewBody summary) implements ViewBody {}
}
