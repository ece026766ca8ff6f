package com.shop.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class Reading {
  static final class Tripwire {
    int reads;

    Object toDump() {
      return ++reads;
    }
  }

  static class Passing {
    final Tripwire tripwire = new Tripwire();
    final List<Object> items = List.of(tripwire, "tea");

    @AfterEach
    void nothingWasRead() {
      assertEquals(0, tripwire.reads);
    }

    @Test
    void anySatisfy() {
      assertThat(items).anySatisfy(item -> assertThat(item).isEqualTo("tea"));
    }

    @Test
    void noneSatisfy() {
      assertThat(items).noneSatisfy(item -> assertThat(item).isNull());
    }

    @Test
    void otherTries() {
      assertThat(items)
          .satisfiesOnlyOnce(item -> assertThat(item).isEqualTo("tea"))
          .satisfiesExactlyInAnyOrder(
              item -> assertThat(item).isEqualTo("tea"),
              item -> assertThat(item).isSameAs(tripwire))
          .satisfiesAnyOf(all -> assertThat(all).isEmpty(), all -> assertThat(all).hasSize(2))
          .filteredOnAssertions(item -> assertThat(item).isInstanceOf(String.class))
          .hasSize(1);
    }

    @Test
    void anExceptionThroughAFinally() {
      assertThrows(NumberFormatException.class, () -> parse(tripwire));
    }

    private static int parse(Object held) {
      try {
        return Integer.parseInt("x");
      } finally {
        assertTrue(held instanceof Tripwire);
      }
    }
  }

  static class Failing {
    final Tripwire tripwire = new Tripwire();

    @Test
    @Timeout(600)
    void failsUnderATimeLimitThatReadingWouldUseUp() throws Exception {
      try (AutoCloseable resource = () -> assertEquals(0, tripwire.reads)) {
        fail("in time");
      }
    }

    @Test
    void failsAndItsCleanUpFindsNothingUsedUp() throws Exception {
      Iterator<String> names = List.of("tea").iterator();
      Stream<String> stream = Stream.of("mug");
      try (AutoCloseable resource =
          () -> assertEquals("tea mug", names.next() + " " + stream.findFirst().orElseThrow())) {
        fail("before the clean-up");
      }
    }
  }
}
