package com.shop.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Garbage {
  static final class Rejected extends RuntimeException {
    final transient Object item;

    Rejected(Object item) {
      this.item = item;
    }
  }

  private static void reject(Object item) {
    throw new Rejected(item);
  }

  private static void refuse(Object item) {
    throw new IllegalArgumentException();
  }

  private static Object made() {
    return Collector.watch(new Object());
  }

  private static boolean collected(WeakReference<?> weak) {
    Collector.gc();
    return weak.get() == null;
  }

  @BeforeEach
  void catchesInSetUp() {
    assertThrows(Rejected.class, () -> reject(made()));
  }

  @Test
  void afterSetUp() {
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void afterAssertThrows() {
    assertThrows(Rejected.class, () -> reject(made()));
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void whileTheExceptionIsStillHeld() {
    RuntimeException thrown = assertThrows(RuntimeException.class, () -> refuse(made()));
    assertTrue(Collector.hasTakenIt());
    assertNotNull(thrown);
  }

  @Test
  void afterACatch() {
    try {
      reject(made());
    } catch (Rejected expected) {
      expected = null;
    }
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void insideACatch() {
    try {
      refuse(made());
    } catch (IllegalArgumentException expected) {
      assertTrue(Collector.hasTakenIt());
    }
  }

  @Test
  void afterAValueInAStatement() {
    assertNotNull(List.of(made()).get(0));
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void afterAValueInACondition() {
    if (made().equals(this) || made().hashCode() == 0) {
      return;
    }
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void afterAnAssertJMessage() {
    assertThrows(AssertionError.class, () -> assertThat(made()).isNull());
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void afterAnotherThreadThrew() throws InterruptedException {
    Thread thread = Collector.swallowing(() -> reject(made()));
    thread.start();
    thread.join();
    assertTrue(Collector.hasTakenIt());
  }

  @Test
  void inTheStatementThatMadeTheReference() {
    assertTrue(collected(new WeakReference<>(new StringBuilder("tea").reverse())));
  }

  @Test
  void whileItIsRetried() {
    AtomicReference<Object> holder = new AtomicReference<>(new Object());
    WeakReference<Object> weak = new WeakReference<>(holder.get());
    Collector.retry(
        () -> {
          Collector.gc();
          Object seen = weak.get();
          holder.set(null);
          assertNull(seen);
        });
  }

  @Test
  void aClassLoaderOfItsOwn() throws Exception {
    Collector.watch(new URLClassLoader(new URL[0])).loadClass(Rejected.class.getName());
    assertTrue(Collector.hasTakenIt());
  }
}
