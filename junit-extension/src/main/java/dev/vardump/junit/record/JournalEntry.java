package dev.vardump.junit.record;

/** Something in a journal that holds objects of the test's until its statement ends. */
abstract class JournalEntry {
  private volatile int time;
  private volatile int thread;

  /** Marks it as belonging to the statement that this thread is in. */
  final void stamp() {
    time = Recorder.tick();
    thread = System.identityHashCode(Thread.currentThread());
  }

  final void releaseIfAfter(int since, boolean ofAnyThread) {
    if (time - since > 0
        && (ofAnyThread || thread == System.identityHashCode(Thread.currentThread()))) {
      keep(false);
    }
  }

  abstract void keep(boolean alive);
}
