package com.shop.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vardump.junit.DumpOnFailure;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two tests that call the same object at the same time, one of them on a timeout's thread. */
@ExtendWith(DumpOnFailure.class)
public class Concurrent {
  private static final Till TILL = new Till();
  private static final CyclicBarrier BOTH = new CyclicBarrier(2);

  @Test
  void spring() throws Exception {
    checkTotal("SPRING");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void autumn() throws Exception {
    checkTotal("AUTUMN");
  }

  private static void checkTotal(String coupon) throws Exception {
    BOTH.await(30, TimeUnit.SECONDS);
    long total = TILL.total(2000, coupon);
    BOTH.await(30, TimeUnit.SECONDS);
    assertEquals(0, total);
  }
}
