package dev.vardump.junit.record;

/** An entry of a {@link Journal} that keeps the test's objects alive until its statement ends. */
abstract class JournalEntry {
  private volatile int time;
  private volatile int thread;

  /** Marks the entry as belonging to the statement that this thread is running. */
  final void stamp() {
    time = Recorder.tick();
    thread = System.identityHashCode(Thread.currentThread());
  }

  final void releaseIfAfter(int since, boolean onAnyThread) {
    if (time - since > 0
        && (onAnyThread || thread == System.identityHashCode(Thread.currentThread()))) {
      setKeptAlive(false);
    }
  }

  abstract void setKeptAlive(boolean alive);
}
