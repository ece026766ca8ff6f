package dev.vardump.junit.record;

import org.jspecify.annotations.Nullable;

/**
 * Decides which calls are recorded, so that a statement that makes millions costs little time.
 *
 * <p>Each statement of a test goes through three stages. First every call is recorded. Then only
 * the calls that its outermost loop makes directly, since the last round is usually the one that
 * matters. Then none. In the last two stages each method may still be recorded a few times, which
 * keeps the rare calls in a loop and the calls after it.
 */
final class CallBudget {
  static final int MAX_DEPTH = 64;

  /** Calls are granted in batches. The first batch of each stage is always granted. */
  private static final int BATCH = 1000;

  private static final int MAX_FULL_BATCHES = 32;
  private static final int MAX_LOOP_BATCHES = 64;

  /** A call that has made this many calls is taken to be looping. */
  private static final int LOOP_CALLS = 16;

  /** The test method and two levels under it. */
  private static final int DEPTH_WITHOUT_LOOP = 3;

  private static final int EXTRA_CALLS_PER_METHOD = 8;
  private static final int METHOD_BUCKETS = 4096;

  // Further batches come from one pool for the JVM. It refills with time, which limits the share
  // of a long run that is spent on recording, however many heavy tests it has.
  private static final int POOL_BATCHES = 1000;
  private static final long NANOS_PER_BATCH = 5_000_000;
  private static long poolEmptyAt = System.nanoTime() - POOL_BATCHES * NANOS_PER_BATCH;

  private int depthLimit = MAX_DEPTH;
  private boolean inLoopStage;
  private int remaining = BATCH;
  private int batches = 1;
  private byte @Nullable [] extraCalls;

  void startStatement() {
    depthLimit = MAX_DEPTH;
    inLoopStage = false;
    remaining = BATCH;
    batches = 1;
    extraCalls = null;
  }

  boolean admits(int methodId, CallNode parent) {
    if (parent.depth < depthLimit) {
      if (--remaining == 0) {
        renew(parent);
      }
      return true;
    } else if (parent.depth >= MAX_DEPTH) {
      return false;
    } else if (extraCalls == null) {
      extraCalls = new byte[METHOD_BUCKETS];
    }
    int bucket = methodId % METHOD_BUCKETS;
    if (extraCalls[bucket] == EXTRA_CALLS_PER_METHOD) {
      return false;
    }
    extraCalls[bucket]++;
    return true;
  }

  private void renew(CallNode parent) {
    remaining = BATCH;
    // Half of the pool is kept for the loop stage, which needs far fewer calls to be of use.
    if (inLoopStage
        ? batches < MAX_LOOP_BATCHES && takeBatch(0)
        : batches < MAX_FULL_BATCHES && takeBatch(POOL_BATCHES / 2)) {
      batches++;
    } else {
      depthLimit = inLoopStage ? 0 : depthUnderOutermostLoop(parent);
      inLoopStage = true;
      batches = 1;
    }
  }

  private static synchronized boolean takeBatch(int reserve) {
    long now = System.nanoTime();
    if (now - poolEmptyAt > POOL_BATCHES * NANOS_PER_BATCH) {
      poolEmptyAt = now - POOL_BATCHES * NANOS_PER_BATCH;
    }
    if ((now - poolEmptyAt) / NANOS_PER_BATCH <= reserve) {
      return false;
    }
    poolEmptyAt += NANOS_PER_BATCH;
    return true;
  }

  private static int depthUnderOutermostLoop(CallNode innermost) {
    int depth = DEPTH_WITHOUT_LOOP;
    for (CallNode call = innermost; call != null; call = call.parent) {
      if (call.callCount >= LOOP_CALLS) {
        depth = call.depth + 1;
      }
    }
    return depth;
  }
}
