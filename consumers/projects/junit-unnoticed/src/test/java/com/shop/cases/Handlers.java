package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

class Handlers {
  static final class Forgiving implements LifecycleMethodExecutionExceptionHandler {
    @Override
    public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable e) {}

    @Override
    public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable e) {}

    @Override
    public void handleAfterAllMethodExecutionException(ExtensionContext context, Throwable e) {}
  }

  static final class Replacing implements TestExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {
      throw new IllegalStateException("see the ticket");
    }
  }

  @ExtendWith(Forgiving.class)
  static class Swallowed {
    final Reading.Tripwire tripwire = new Reading.Tripwire();

    @BeforeAll
    static void start() {
      fail("swallowed");
    }

    @BeforeEach
    void setUp() {
      fail("swallowed");
    }

    @Test
    void hasNothingRead() {
      assertEquals(0, tripwire.reads);
    }

    @AfterAll
    static void stop() {
      fail("swallowed");
    }
  }

  @ExtendWith(Replacing.class)
  static class Replaced {
    @Test
    void failsWithAnother() {
      int stock = 2;
      assertEquals(3, stock);
    }
  }
}
