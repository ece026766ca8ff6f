package dev.vardump.junit.record;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that has been recorded for one test so far. Any thread may write to it. */
public final class Journal {
  private static final int TRAILS_AT_EACH_END = 50;
  private static final int RENDERINGS_AT_EACH_END = 250;
  private static final int MAX_WATCHED = 1000;

  /**
   * Is told about an exception before a {@code finally} block or {@code close} changes the state.
   */
  public interface Listener {
    void beforeCleanUp(Throwable thrown, ProbeSite site);
  }

  private static final class LastCall extends JournalEntry {
    final RecordedFrame frame;

    LastCall(RecordedFrame frame) {
      this.frame = frame;
      stamp();
    }

    @Override
    void setKeptAlive(boolean alive) {
      frame.setKeptAlive(alive);
    }
  }

  private static final class Entries {
    final HeadAndTailBuffer<ExceptionTrail> trails = new HeadAndTailBuffer<>(TRAILS_AT_EACH_END);
    final HeadAndTailBuffer<AssertionOperand> renderings =
        new HeadAndTailBuffer<>(RENDERINGS_AT_EACH_END);
    @Nullable LastCall lastCall;
  }

  static final Listener NO_LISTENER = (thrown, site) -> {};

  private final boolean dumpsAssertions;
  private final Map<String, @Nullable Object> watched = new LinkedHashMap<>();

  /**
   * The reference is soft, so that a statement that throws again and again cannot fill the heap.
   */
  private @Nullable SoftReference<Entries> entries;

  private final List<CallRecording> recordings = new ArrayList<>();
  private boolean callsArePinned;

  final ArgumentSizes argumentSizes = new ArgumentSizes();
  volatile Listener listener;

  public Journal(boolean dumpsAssertions, Listener listener) {
    this.dumpsAssertions = dumpsAssertions;
    this.listener = listener;
  }

  /** Whether the test wants AssertJ's messages to show objects by their fields. */
  public boolean dumpsAssertions() {
    return dumpsAssertions;
  }

  /** Records the calls that this thread makes, until the scope is closed. */
  public Journals.Scope recordCalls() {
    CallRecording recording = new CallRecording(Thread.currentThread());
    synchronized (this) {
      recordings.add(recording);
    }
    ActiveRecordings.start(recording);
    return recording;
  }

  /** The set-up methods and the test method, in order, each with the calls that it made. */
  public synchronized List<RecordedCall> calls() {
    CallReader reader = new CallReader();
    List<RecordedCall> roots = new ArrayList<>();
    for (CallRecording recording : recordings) {
      roots.addAll(reader.read(recording));
    }
    return roots;
  }

  /**
   * The {@link Sizes} of the arguments of a Mockito {@code Invocation} at the time of the call, in
   * the order of {@code getArguments()}; null if they were not noted.
   */
  public int @Nullable [] argumentSizes(Object invocation) {
    return argumentSizes.of(invocation);
  }

  public synchronized void watch(String name, @Nullable Object value) {
    watched.put(name, value);
    if (watched.size() > MAX_WATCHED) {
      watched.remove(watched.keySet().iterator().next());
    }
  }

  public synchronized Map<String, @Nullable Object> watched() {
    return new LinkedHashMap<>(watched);
  }

  public synchronized void rendered(String text, Object value) {
    entries().renderings.add(new AssertionOperand(text, value));
  }

  public synchronized List<AssertionOperand> renderings() {
    return List.copyOf(entries().renderings.kept());
  }

  public synchronized List<ExceptionTrail> exceptionTrails() {
    return List.copyOf(entries().trails.kept());
  }

  /** The latest call that returned in a lambda that was expected to throw. */
  public synchronized @Nullable RecordedFrame lastCall() {
    LastCall last = entries().lastCall;
    return last == null ? null : last.frame;
  }

  /** Notes a failed soft assertion, whose values are needed when the test ends. */
  synchronized void recordSoftFailure(Throwable error, StackTraceElement[] trace) {
    trailOf(error).markSoft(trace);
    entries().renderings.kept().forEach(AssertionOperand::keepUntilTestEnds);
  }

  synchronized void returned(RecordedFrame frame) {
    entries().lastCall = new LastCall(frame);
  }

  /** Holds the recorded objects that still exist strongly, or lets them be garbage collected. */
  public synchronized void setKeptAlive(boolean alive) {
    for (JournalEntry entry : all()) {
      entry.setKeptAlive(alive);
    }
    if (alive || callsArePinned) {
      callsArePinned = alive;
      for (CallRecording recording : recordings) {
        recording.root.pin(alive);
      }
    }
  }

  synchronized void release(int since, boolean onAnyThread) {
    for (JournalEntry entry : all()) {
      entry.releaseIfAfter(since, onAnyThread);
    }
  }

  private List<JournalEntry> all() {
    Entries known = entries == null ? null : entries.get();
    if (known == null) {
      return List.of();
    }
    List<JournalEntry> all = new ArrayList<>(known.trails.kept());
    all.addAll(known.renderings.kept());
    if (known.lastCall != null) {
      all.add(known.lastCall);
    }
    return all;
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  synchronized ExceptionTrail trailOf(Throwable thrown) {
    HeadAndTailBuffer<ExceptionTrail> trails = entries().trails;
    for (int i = trails.kept().size() - 1; i >= 0; i--) {
      if (trails.kept().get(i).thrown() == thrown) {
        return trails.kept().get(i);
      }
    }
    ExceptionTrail trail = new ExceptionTrail(thrown);
    trails.add(trail);
    return trail;
  }

  synchronized void clearEntries() {
    entries = null;
  }

  /**
   * Drops all references to the test, because a thread that it started may hold this journal
   * forever.
   */
  public synchronized void close() {
    clearEntries();
    watched.clear();
    recordings.clear();
    listener = NO_LISTENER;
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
