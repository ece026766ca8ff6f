package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CartTest {
  record Line(String sku, int quantity) {}

  final String password = "hunter2";
  final String awkward = "]]>\0\ud800";

  @Test
  void passes() {}

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void counts(int quantity) {
    Line line = new Line("TEA", quantity);
    assertEquals(new Line("TEA", 2), line);
  }

  @TestFactory
  List<DynamicTest> fits() {
    int length = "coffee".length();
    return List.of(dynamicTest("coffee", () -> assertTrue(length < 4)));
  }

  @Test
  @Timeout(value = 1, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void waits() throws InterruptedException {
    int payments = 1;
    new CountDownLatch(payments).await();
  }
}
