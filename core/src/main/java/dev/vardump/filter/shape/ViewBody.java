package dev.vardump.filter.shape;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The main content of a view, beside its fields. */
public sealed interface ViewBody
    permits ViewBody.Plain,
        ViewBody.Text,
        ViewBody.Chars,
        ViewBody.Bytes,
        ViewBody.Note,
        ViewBody.Unread,
        ViewBody.Failure,
        ViewBody.Wrapped,
        ViewBody.Instead,
        ViewBody.Machinery,
        ViewBody.Simple,
        Elements {

  /** Bodies that carry nothing. */
  enum Simple implements ViewBody {
    /** The fields are all there is. */
    FIELDS,
    /** Whatever the next filter says. */
    STANDARD,
    /** A secret by its nature, whatever it is called. */
    SECRET
  }

  /** Null, a boxed primitive or an enum constant. */
  record Plain(@Nullable Object value) implements ViewBody {}

  /** A value written without quotes. */
  record Text(String text, Kind kind) implements ViewBody {
    /** Where the text came from. */
    public enum Kind {
      VALUE,

      /** Digits, which JSON writes as a number. */
      NUMBER,
      /** Written by the user's filter or {@code toString}, so it may hold or list secrets. */
      WRITTEN,
      /** Written by a library's {@code toString}, which is masked likewise. */
      LIBRARY
    }
  }

  /** A string, written in quotes. The sequence is one of the JDK's. */
  record Chars(CharSequence chars) implements ViewBody {}

  /** The bytes between position and limit of a buffer that is the filter's own. */
  record Bytes(ByteBuffer bytes) implements ViewBody {
    public Elements asNumbers() {
      IndexedList numbers =
          new IndexedList(bytes.remaining(), index -> (int) bytes.get(bytes.position() + index));
      return new Elements(Elements.Kind.ARRAY, numbers, numbers.size(), false);
    }
  }

  /** A state in place of content, such as {@code <empty>}. */
  record Note(String text) implements ViewBody {}

  /** Content that is there but was not read, and why; with no reason, the type stands alone. */
  record Unread(String why) implements ViewBody {}

  /** What was thrown when the value was read. */
  record Failure(Throwable thrown) implements ViewBody {}

  /** The one value inside a wrapper. */
  record Wrapped(@Nullable Object value, boolean weak) implements ViewBody {}

  /** Another object, shown in this one's place. */
  record Instead(@Nullable Object value) implements ViewBody {}

  /** One line for something of no interest, unless it is itself the value being dumped. */
  record Machinery(ViewBody summary) implements ViewBody {}
}
