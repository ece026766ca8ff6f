package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vardump.junit.DumpOnFailure;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests whose results the extension could disturb. */
@SuppressWarnings("StaticAssignmentOfThrowable")
public final class Results {
  public static final AtomicInteger RENDERINGS = new AtomicInteger();
  public static final IllegalStateException SHARED = new IllegalStateException("shared");

  private Results() {}

  static final class Counted {
    Object toDump() {
      return RENDERINGS.incrementAndGet();
    }
  }

  static final class Forgiving implements TestExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {}
  }

  static final class Strict implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) {
      throw new AssertionError("unused stub");
    }
  }

  public static class Quiet extends Kinds.Covered {
    final Counted field = new Counted();

    @Test
    void catchesAndCleansUp() {
      List<String> steps = new ArrayList<>();
      Counted local = DumpOnFailure.watch("local", new Counted());
      try {
        try {
          synchronized (local) {
            steps.add("try");
            Integer.parseInt("x");
          }
        } catch (IllegalStateException otherType) {
          steps.add("wrong catch");
        } finally {
          steps.add("finally");
        }
      } catch (NumberFormatException expected) {
        steps.add("catch");
      }
      assertEquals(List.of("try", "finally", "catch"), steps);
    }

    @Test
    void isAborted() {
      Counted local = new Counted();
      try {
        assumeTrue(local == field);
      } finally {
        local = null;
      }
    }

    @Test
    @ExtendWith(Forgiving.class)
    void isForgiven() {
      Counted local = new Counted();
      assertTrue(local == field);
    }

    @Test
    void letsGoOfWhatAnExceptionPassedBy() {
      WeakReference<Object> weak = new WeakReference<>(rejected());
      System.gc();
      assertNull(weak.get());
    }

    static Object rejected() {
      Object held = new Object();
      assertThrows(NumberFormatException.class, () -> Integer.parseInt(held.toString()));
      return held;
    }

    @Test
    void holdsNoMoreThanTheHeapHasRoomFor() {
      for (int i = 0; i < 20; i++) {
        byte[] large = new byte[40 << 20];
        assertThrows(ArithmeticException.class, () -> Math.floorDiv(1, large[0]));
      }
    }
  }

  public static class ThrowsShared extends Kinds.Covered {
    @Test
    void test() {
      throw SHARED;
    }
  }

  public static class HostileException extends Kinds.Covered {
    @Test
    void test() {
      Thread own = Thread.currentThread();
      throw new AssertionError() {
        private static final long serialVersionUID = 1;

        @Override
        public StackTraceElement[] getStackTrace() {
          // JUnit could not bear it, and only the report is read on another thread.
          if (!own.equals(Thread.currentThread())) {
            throw new UnsupportedOperationException();
          }
          return super.getStackTrace();
        }
      };
    }
  }

  @ExtendWith({Strict.class, DumpOnFailure.class})
  public static class FailedByAnother {
    final int stubs = 1;

    @Test
    void test() {}
  }

  public static class RegisteredTwice extends Kinds.Covered {
    @RegisterExtension final DumpOnFailure again = new DumpOnFailure();

    @Test
    void test() {
      int count = 1;
      assertTrue(count > 1);
    }
  }

  public static class Unannotated {
    @Test
    void test() {
      Customer customer = new Customer("Mira", "a");
      assertThat(customer).isNull();
    }
  }

  public static class Annotated extends Unannotated {
    @RegisterExtension static final DumpOnFailure DUMP = new DumpOnFailure();
  }

  public static class Together extends Kinds.Covered {
    static final CyclicBarrier ALL = new CyclicBarrier(4);
    static final ExecutorService POOL = Executors.newSingleThreadExecutor();

    @AfterAll
    static void stop() {
      POOL.shutdown();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void test(int id) throws Exception {
      DumpOnFailure.watch("watched", id * 10);
      ALL.await(1, TimeUnit.MINUTES);
      POOL.submit(
              () -> {
                int pooled = id * 100;
                assertTrue(pooled < 0, "in test " + id);
              })
          .get();
    }
  }
}
