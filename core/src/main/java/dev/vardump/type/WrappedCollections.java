package dev.vardump.type;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the collection behind an unmodifiable, synchronized or checked wrapper. The field is closed
 * to reflection, but serialization offers its value for replacement before writing it, and is
 * stopped there.
 */
public final class WrappedCollections extends ObjectOutputStream {
  private @Nullable Object found;

  private WrappedCollections() throws IOException {
    super(OutputStream.nullOutputStream());
    enableReplaceObject(true);
  }

  /**
   * For a collection that is serialized in another form, such as {@code List.of}, it is that form.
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

  /** Not an IOException, which the stream would go on to write. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }
}
