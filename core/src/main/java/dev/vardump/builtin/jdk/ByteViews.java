package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.InvalidMarkException;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Views of byte arrays and buffers. A comment names the file format if the first bytes reveal it.
 */
public final class ByteViews implements Filter {
  /** The first bytes of file formats, as Latin-1 characters, with the name of each format. */
  private static final List<Map.Entry<String, String>> SIGNATURES =
      List.of(
          Map.entry("\211PNG\r\n\032\n", "PNG image"),
          Map.entry("\377\330\377", "JPEG image"),
          Map.entry("GIF87a", "GIF image"),
          Map.entry("GIF89a", "GIF image"),
          Map.entry("%PDF-", "PDF document"),
          Map.entry("PK\003\004", "ZIP archive"),
          Map.entry("PK\005\006", "ZIP archive"),
          Map.entry("\037\213", "gzip data"),
          Map.entry("\312\376\272\276", "Java class file"));

  private static final int MAX_COPIED_BYTES = 1 << 20;
  private static final int SAMPLE_BYTES = 512;
  private static final int MIN_TEXT_BYTES = 4;

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof ByteArrayOutputStream stream) {
      boolean cheap =
          value.getClass() == ByteArrayOutputStream.class && stream.size() <= MAX_COPIED_BYTES;
      return cheap ? bytes(ByteBuffer.wrap(stream.toByteArray())).complete() : null;
    }
    if (value instanceof byte[] array) {
      return bytes(ByteBuffer.wrap(array)).complete();
    }
    Buffer buffer = (Buffer) value;
    Class<?> type = buffer instanceof ByteBuffer ? ByteBuffer.class : buffer.getClass();
    ViewImpl content =
        remaining(buffer).withType(type).completeWith(() -> outsideRemaining(buffer));
    return buffer.remaining() == buffer.capacity()
        ? content
        : content.withComment(
            "position "
                + buffer.position()
                + ", limit "
                + buffer.limit()
                + ", capacity "
                + buffer.capacity());
  }

  /** Returns the length of an array or buffer of bytes or characters, and 0 for any other value. */
  public static int bufferLength(Object value) {
    if (value instanceof byte[] || value instanceof char[]) {
      return Array.getLength(value);
    }
    return value instanceof ByteBuffer || value instanceof CharBuffer
        ? ((Buffer) value).remaining()
        : 0;
  }

  /**
   * Returns the state that {@code equals} ignores, such as what was written but not yet flipped.
   * Zeroes after the limit are left out, so that unused capacity is not a difference.
   */
  private static ViewImpl outsideRemaining(Buffer buffer) {
    Buffer whole = buffer.duplicate().clear();
    int end = whole.capacity();
    while (end > buffer.limit() && isZero(elementAt(whole, end - 1))) {
      end--;
    }
    return ViewImpl.FIELDS
        .withField("beforePosition", remaining(whole.slice(0, buffer.position())))
        .withField("afterLimit", remaining(whole.slice(buffer.limit(), end - buffer.limit())))
        .withField("mark", markOf(buffer))
        .withOptionalField(
            "order",
            buffer instanceof ByteBuffer bytes ? ViewImpl.text(bytes.order().toString()) : null);
  }

  private static boolean isZero(Object element) {
    return element instanceof Number number ? number.doubleValue() == 0 : element.equals('\0');
  }

  private static @Nullable Integer markOf(Buffer buffer) {
    try {
      return buffer.duplicate().reset().position();
    } catch (InvalidMarkException noMark) {
      return null;
    }
  }

  private static ViewImpl remaining(Buffer original) {
    Buffer buffer = original.slice();
    if (buffer instanceof ByteBuffer bytes) {
      return bytes(bytes);
    }
    if (buffer instanceof CharBuffer chars) {
      return new ViewImpl(new ViewBody.Chars(chars));
    }
    return new IndexedList(buffer.remaining(), index -> elementAt(buffer, index)).asItems();
  }

  private static Object elementAt(Buffer buffer, int index) {
    if (buffer instanceof ByteBuffer bytes) {
      return bytes.get(index);
    } else if (buffer instanceof CharBuffer chars) {
      return chars.get(index);
    } else if (buffer instanceof IntBuffer ints) {
      return ints.get(index);
    } else if (buffer instanceof LongBuffer longs) {
      return longs.get(index);
    } else if (buffer instanceof ShortBuffer shorts) {
      return shorts.get(index);
    } else if (buffer instanceof FloatBuffer floats) {
      return floats.get(index);
    }
    return ((DoubleBuffer) buffer).get(index);
  }

  private static ViewImpl bytes(ByteBuffer bytes) {
    ViewImpl view = new ViewImpl(new ViewBody.Bytes(bytes));
    byte[] sample = new byte[Math.min(bytes.remaining(), SAMPLE_BYTES)];
    bytes.get(0, sample);
    String start = new String(sample, StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> signature : SIGNATURES) {
      if (start.startsWith(signature.getKey())) {
        return view.withComment(signature.getValue());
      }
    }
    return isText(sample, sample.length == bytes.remaining())
        ? view.withComment("UTF-8 text")
        : view;
  }

  private static boolean isText(byte[] sample, boolean whole) {
    CharBuffer text = CharBuffer.allocate(sample.length);
    boolean decodes =
        !StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(sample), text, whole).isError();
    return decodes
        && sample.length >= MIN_TEXT_BYTES
        && text.flip().chars().noneMatch(c -> Character.isISOControl(c) && "\t\n\r".indexOf(c) < 0);
  }
}
