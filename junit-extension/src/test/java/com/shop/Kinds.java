package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.shop.pricing.Pricing;
import dev.vardump.junit.DumpOnFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failing test of each kind. */
public final class Kinds {
  private Kinds() {}

  @ExtendWith(DumpOnFailure.class)
  public abstract static class Covered {}

  public static class Helper extends Covered {
    @Test
    void test() {
      List<Line> lines = List.of(new Line("TEA", 2, "4.50"), new Line("MUG", 0, "9.00"));
      int least = 1;
      lines.forEach(line -> checkQuantity(line, least));
    }

    void checkQuantity(Line checked, int least) {
      long quantity = checked.quantity();
      assertTrue(quantity >= least);
    }
  }

  public static class Login extends Covered {
    @ParameterizedTest
    @CsvSource({"mira, hunter2", "noor, swordfish"})
    void test(String user, String password, TestInfo info) {
      String typed = password;
      user = user.substring(1);
      assertTrue(typed.startsWith("hunter") || user.isEmpty());
    }
  }

  public static class Repeated extends Covered {
    @RepeatedTest(2)
    void test() {
      char grade = 'F';
      assertTrue(grade < 'C');
    }
  }

  public static class Dynamic extends Covered {
    final int limit = 3;

    @TestFactory
    Stream<DynamicTest> test() {
      return Stream.of("tea", "coffee")
          .map(
              word ->
                  dynamicTest(
                      "fits " + word,
                      () -> {
                        int length = word.length();
                        assertTrue(length <= limit);
                      }));
    }
  }

  public interface Contract {
    List<String> items();

    @Test
    default void test() {
      int size = items().size();
      assertEquals(0, size);
    }
  }

  public static class Inherited extends Covered implements Contract {
    final List<String> stock = List.of("tea");

    @Override
    public List<String> items() {
      return stock;
    }
  }

  public static class Outer extends Covered {
    final List<String> cart = new ArrayList<>(List.of("tea"));

    @AfterEach
    void tearDown() {
      cart.clear();
    }

    @Nested
    class Inner {
      final double rate = 0.2;

      @Test
      void test() {
        assertTrue(DumpOnFailure.watch("size", cart.size()) > 1);
      }
    }
  }

  public static class Grouped extends Covered {
    @Test
    void test() {
      Line line = new Line("TEA", 2, "4.50");
      assertAll(
          () -> assertEquals("MUG", line.sku()),
          () -> assertEquals(2, line.quantity()),
          () -> {
            int cents = line.price().movePointRight(2).intValue();
            assertEquals(400, cents);
          });
    }
  }

  public static class Soft extends Covered {
    @Test
    void test() {
      SoftAssertions.assertSoftly(
          softly -> {
            for (int n = 1; n <= 4; n++) {
              int square = n * n;
              softly.assertThat(square % 2).isEqualTo(0);
            }
          });
    }
  }

  @ExtendWith({SoftAssertionsExtension.class, DumpOnFailure.class})
  public static class InjectedSoft {
    @Test
    void test(SoftAssertions softly) {
      Line line = new Line("TEA", 2, "4.50");
      softly.assertThat(line).isEqualTo(new Line("TEA", 3, "4.50"));
      line = null;
      softly.assertThat(line).isNull();
    }
  }

  public static class Unexpected extends Covered {
    @Test
    void test() {
      Pricing pricing = new Pricing(500);
      assertEquals(250, pricing.perItem(1000, 0));
    }
  }

  public static class WrongException extends Covered {
    @Test
    void test() {
      assertThrows(
          IllegalStateException.class,
          () -> {
            String quantity = "two";
            Integer.parseInt(quantity);
          });
    }
  }

  public static class Slow extends Covered {
    @Test
    @Timeout(value = 1, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void test() throws InterruptedException {
      String waitingFor = "payment";
      new CountDownLatch(waitingFor.length()).await();
    }
  }

  public static class OnTimeoutThread extends Covered {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void test() {
      int outside = 1;
      assertTimeoutPreemptively(
          Duration.ofMinutes(1),
          () -> {
            int inside = DumpOnFailure.watch("seen", outside + 1);
            assertEquals(3, inside);
          });
    }
  }

  public static class InFuture extends Covered {
    @Test
    void test() {
      CompletableFuture.runAsync(
              () -> {
                String state = "NEW";
                assertEquals("PAID", state);
              })
          .join();
    }
  }

  public static class BrokenSetUp extends Covered {
    final List<String> cart = new ArrayList<>();

    @BeforeEach
    void setUp() {
      String port = "eighty";
      cart.add("tea");
      Integer.parseInt(port);
    }

    @AfterEach
    void tearDown() {
      cart.clear();
    }

    @Test
    void test() {}
  }

  public static class BrokenStart extends Covered {
    @BeforeAll
    static void start() {
      String port = "eighty";
      Integer.parseInt(port);
    }

    @Test
    void test() {}
  }

  public static class BrokenTearDown extends Covered {
    @AfterEach
    void tearDown() {
      int open = 2;
      assertEquals(0, open);
    }

    @Test
    void test() {}
  }

  public static class CleansUp extends Covered {
    @Test
    void test() throws Exception {
      List<String> cart = new ArrayList<>(List.of("tea"));
      try (AutoCloseable session = cart::clear) {
        assertTrue(cart.isEmpty() || session == null);
      } finally {
        cart.add("after");
      }
    }
  }

  public static class WithoutEquals extends Covered {
    @Test
    void test() {
      assertEquals(List.of(new Customer("Mira", "a")), List.of(new Customer("Mira", "a")));
    }
  }

  public static class Recursive extends Covered {
    @Test
    void test() {
      assertThat(new Customer("Mira", "a"))
          .usingRecursiveComparison()
          .isEqualTo(new Customer("Noor", "b"));
    }
  }

  public static class Overflow extends Covered {
    @Test
    void test() {
      assertEquals(0, descend(0));
    }

    int descend(int depth) {
      return depth < 0 ? 0 : descend(depth + 1) + 1;
    }
  }

  public static class InEachElement extends Covered {
    @Test
    void test() {
      assertThat(List.of("tea", "coffee"))
          .allSatisfy(
              word -> {
                int length = word.length();
                assertThat(length).isEqualTo(3);
              });
    }
  }

  public static class SetInOrder extends Covered {
    @Test
    void test() {
      Set<String> sizes = new TreeSet<>(List.of("L", "S"));
      assertThat(sizes).containsExactly("L", "M", "S");
    }
  }

  public static class TooSlow extends Covered {
    @Test
    void test() {
      assertTimeoutPreemptively(
          Duration.ofSeconds(1),
          () -> {
            int payments = 1;
            new CountDownLatch(payments).await();
          });
    }
  }
}
