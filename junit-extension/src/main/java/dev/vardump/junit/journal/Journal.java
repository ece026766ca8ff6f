package dev.vardump.junit.journal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one test has left behind so far. Any thread may write to it. */
public final class Journal {
  private static final int TRAILS_AT_EACH_END = 50;
  private static final int RENDERINGS_AT_EACH_END = 250;
  private static final int MOST_WATCHED = 1000;

  /** Hears of an exception before a {@code finally} block or {@code close} changes the state. */
  public interface Listener {
    void beforeCleanUp(Throwable thrown, Site site);
  }

  /** A value, and the very string that an assertion library was given for it. */
  public record Rendering(String text, Object value) {}

  private static final class Entries {
    final FirstAndLatest<Trail> trails = new FirstAndLatest<>(TRAILS_AT_EACH_END);
    final FirstAndLatest<Rendering> renderings = new FirstAndLatest<>(RENDERINGS_AT_EACH_END);
  }

  static final Listener DEAF = (thrown, site) -> {};

  private final boolean dumpsAssertions;
  private final Map<String, @Nullable Object> watched = new LinkedHashMap<>();

  /** Soft, so that what a test has let go of cannot fill its heap. */
  private @Nullable SoftReference<Entries> entries;

  volatile Listener listener;

  public Journal(boolean dumpsAssertions, Listener listener) {
    this.dumpsAssertions = dumpsAssertions;
    this.listener = listener;
  }

  /** Whether the test wants AssertJ's messages to show objects by their fields. */
  public boolean dumpsAssertions() {
    return dumpsAssertions;
  }

  public synchronized void watch(String name, @Nullable Object value) {
    watched.put(name, value);
    if (watched.size() > MOST_WATCHED) {
      watched.remove(watched.keySet().iterator().next());
    }
  }

  public synchronized Map<String, @Nullable Object> watched() {
    return new LinkedHashMap<>(watched);
  }

  public synchronized void rendered(String text, Object value) {
    entries().renderings.add(new Rendering(text, value));
  }

  public synchronized List<Rendering> renderings() {
    return List.copyOf(entries().renderings.kept());
  }

  public synchronized List<Trail> trails() {
    return List.copyOf(entries().trails.kept());
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  synchronized Trail trailOf(Throwable thrown) {
    FirstAndLatest<Trail> trails = entries().trails;
    for (int i = trails.kept().size() - 1; i >= 0; i--) {
      if (trails.kept().get(i).thrown() == thrown) {
        return trails.kept().get(i);
      }
    }
    Trail trail = new Trail(thrown);
    trails.add(trail);
    return trail;
  }

  synchronized void forget() {
    entries = null;
  }

  /** A thread that the test started may hold this journal for good, so it lets go of the test. */
  synchronized void close() {
    forget();
    watched.clear();
    listener = DEAF;
  }

  private Entries entries() {
    Entries known = entries == null ? null : entries.get();
    if (known == null) {
      known = new Entries();
      entries = new SoftReference<>(known);
    }
    return known;
  }
}
