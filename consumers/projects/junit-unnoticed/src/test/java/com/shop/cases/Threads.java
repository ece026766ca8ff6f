package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class Threads {
  static class Hanging {
    final List<String> queue = Collections.synchronizedList(new ArrayList<>(List.of("tea")));
    final int limit = 3;

    @Test
    void failsWhileAnotherThreadKeepsALock() {
      assertTimeoutPreemptively(Duration.ofMinutes(1), () -> hang());
    }

    private void hang() {
      Semaphore holding = new Semaphore(0);
      Thread holder =
          new Thread(
              () -> {
                synchronized (queue) {
                  holding.release();
                  new Semaphore(0).acquireUninterruptibly();
                }
              });
      holder.setDaemon(true);
      holder.start();
      holding.acquireUninterruptibly();
      throw new IllegalStateException("stuck");
    }
  }

  static class Locking {
    final List<String> held = Collections.synchronizedList(new ArrayList<>(List.of("tea")));

    @Test
    void failsWhileItHoldsALock() {
      synchronized (held) {
        assertTrue(held.isEmpty());
      }
    }
  }

  static class Interrupted {
    @Test
    void failsWithItsInterruptSet() {
      Thread.currentThread().interrupt();
      fail("interrupted");
    }

    @AfterEach
    void findsItStillSet() {
      assertTrue(Thread.interrupted());
    }
  }

  static class Allocating {
    @Test
    void aLoopAllocatesNothing() {
      com.sun.management.ThreadMXBean bean =
          (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      sum(1);
      long before = bean.getCurrentThreadAllocatedBytes();
      sum(100_000);
      assertEquals(0, (bean.getCurrentThreadAllocatedBytes() - before) / 10_000);
    }

    private static long sum(int rounds) {
      long sum = 0;
      for (int i = 0; i < rounds; i++) {
        sum = Math.addExact(sum, Math.round(i * 1000.5));
      }
      return sum;
    }
  }
}
