package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vardump.junit.DumpOnFailure;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Failing tests for checking where their reports go. */
public final class Runs {
  private Runs() {}

  @ExtendWith(DumpOnFailure.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  abstract static class Covered {}

  public static class Unequal extends Covered {
    @Test
    void test() {
      String password = "hunter2";
      int total = password.length();
      assertEquals(900, total);
    }
  }

  public static class Dynamic extends Covered {
    @TestFactory
    Stream<DynamicTest> tests() {
      return Stream.of(dynamicTest("tea", () -> assertEquals(2, "tea".length())));
    }
  }

  public static class SharedException extends Covered {
    @SuppressWarnings("StaticAssignmentOfThrowable") // Sharing it is the point.
    private static final IOException OFFLINE = new IOException("offline");

    @Test
    void first() throws IOException {
      String onlyInFirst = "tea";
      throw offline(onlyInFirst);
    }

    @Test
    void second() throws IOException {
      String onlyInSecond = "mug";
      throw offline(onlyInSecond);
    }

    private static IOException offline(String unused) {
      return OFFLINE;
    }
  }

  public static class NoSuppression extends Covered {
    static final class Light extends RuntimeException {
      private static final long serialVersionUID = 1;

      Light() {
        super("light", null, false, true);
      }
    }

    @Test
    void test() {
      throw new Light();
    }
  }

  @ExtendWith(Wrapped.Wrapper.class)
  public static class Wrapped extends Unequal {
    static final class Wrapper implements TestExecutionExceptionHandler {
      @Override
      public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {
        throw new IllegalStateException("wrapped", thrown);
      }
    }
  }

  public static class SharedHelper extends Covered {
    private static void check(boolean valid) {
      assertTrue(valid);
    }

    @Test
    void a() {
      check("tea".isEmpty());
    }

    @Test
    void b() {
      check("mug".isEmpty());
    }

    @Test
    void c() {
      check("cup".isEmpty());
    }

    @Test
    void d() {
      check("pot".isEmpty());
    }

    @Test
    void e() {
      check("lid".isEmpty());
    }
  }

  public static class CleansUpUnderATimeout extends Covered {
    @Test
    @Timeout(60)
    void test() {
      StringBuilder basket = new StringBuilder("tea");
      try {
        assertEquals(0, basket.length());
      } finally {
        basket.setLength(0);
      }
    }
  }

  public static class Markdown extends Covered {
    @Test
    void test() {
      String text = "```\n# Title\n````";
      throw new IllegalStateException("`<b>`\n" + text);
    }
  }

  public static class MoreThanTheLimit extends Covered {
    @RepeatedTest(103)
    void first() {
      throw new IllegalStateException("no database");
    }

    @Test
    void last() {
      throw new IllegalArgumentException("no name");
    }
  }
}
