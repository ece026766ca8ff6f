package dev.vardump.type;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the collection inside an unmodifiable, synchronized or checked wrapper. The field is closed
 * to reflection, so this class starts to serialize the wrapper and stops when the field's value is
 * passed to {@code replaceObject}.
 */
public final class WrappedCollections extends ObjectOutputStream {
  private @Nullable Object found;

  private WrappedCollections() throws IOException {
    super(OutputStream.nullOutputStream());
    enableReplaceObject(true);
  }

  /**
   * Returns the wrapped collection. For a collection with a serialization proxy, such as {@code
   * List.of}, it returns that proxy.
   */
  public static @Nullable Object inside(Object wrapper) {
    try (WrappedCollections stream = new WrappedCollections()) {
      return stream.search(wrapper);
    } catch (IOException nothingIsWritten) {
      return null;
    }
  }

  private @Nullable Object search(Object wrapper) {
    try {
      writeObject(wrapper);
      return found;
    } catch (IOException | RuntimeException stopped) {
      return found;
    }
  }

  @Override
  protected Object replaceObject(Object next) throws IOException {
    if (JdkClasses.isWrapper(next.getClass())) {
      return next;
    }
    found = next;
    throw new Stop();
  }

  /**
   * Stops serialization. It is unchecked because the stream would try to serialize an {@code
   * IOException}.
   */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }
}
