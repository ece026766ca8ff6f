package dev.vardump.junit.record;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The {@link Sizes} that the arguments of a test's calls on mocks had at the time. */
final class ArgumentSizes {
  private static final int CALLS_AT_EACH_END = 250;

  private static final class Note extends WeakReference<Object> {
    final int[] sizes;

    Note(Object invocation, int[] sizes) {
      super(invocation);
      this.sizes = sizes;
    }
  }

  private final HeadAndTailBuffer<Note> notes = new HeadAndTailBuffer<>(CALLS_AT_EACH_END);

  /** Notes nothing if no argument has a size. */
  synchronized void note(Object invocation, Object[] arguments) {
    int[] sizes = new int[arguments.length];
    boolean anyKnown = false;
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Sizes.of(arguments[i]);
      anyKnown |= sizes[i] != Sizes.UNKNOWN;
    }
    if (anyKnown) {
      notes.add(new Note(invocation, sizes));
    }
  }

  synchronized int @Nullable [] of(Object invocation) {
    for (Note note : notes.kept()) {
      if (note.refersTo(invocation)) {
        return note.sizes.clone();
      }
    }
    return null;
  }
}
