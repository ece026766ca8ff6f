package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.shop.stock.Shelf;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ProjectCode {
  @Test
  void anArgumentIsCollectedWhileItsCallRuns() {
    assertTrue(Collector.dropsWhatItPasses());
  }

  @Test
  void aRecordedStringOrNumberIsCollected() {
    Shelf.pass(Collector.watch(new String("tea")));
    assertTrue(Collector.hasTakenIt());
    Shelf.pass(Collector.watch(Integer.valueOf(5000)));
    assertTrue(Collector.hasTakenIt());
    Shelf.pass(Collector.watch(new BigDecimal("12.50")));
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void farMoreThanTheHeapIsAllocated() {
    int tenth = (int) (Runtime.getRuntime().maxMemory() / 10);
    for (int i = 0; i < 100; i++) {
      assertEquals(tenth, Shelf.crate(tenth).length);
    }
  }

  @Test
  void aFullHeapIsCaughtWhereItWouldBe() {
    assertTrue(Shelf.survivesAFullHeap());
  }

  @Test
  void aLoopOfCallsAllocatesNothing() {
    com.sun.management.ThreadMXBean bean =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int size = Shelf.restock(0);
    long before = bean.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 100_000; i++) {
      size = Shelf.restock(size);
    }
    assertEquals(0, (bean.getCurrentThreadAllocatedBytes() - before) / 10_000);
  }

  @Test
  void aStackOverflowIsItsOwn() {
    StackOverflowError error = assertThrows(StackOverflowError.class, () -> Shelf.isEven(0));
    assertEquals(Shelf.class.getName(), error.getStackTrace()[0].getClassName());
  }

  @Test
  void aNullPointerIsExplainedInTheSameWords() {
    assertEquals(
        "Cannot invoke \"String.length()\" because \"label\" is null",
        assertThrows(NullPointerException.class, () -> Shelf.labelLength(new String[1]))
            .getMessage());
  }
}
