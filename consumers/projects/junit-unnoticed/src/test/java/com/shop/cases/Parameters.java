package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Parameters {
  interface Route {
    String find(String id);
  }

  static class Controller {
    Controller(String prefix) {}

    String find(String id) {
      return id.trim();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = 1)
  void keepTheirNames(int size) throws NoSuchMethodException {
    assertEquals(
        "id prefix id",
        String.join(
            " ",
            Controller.class.getDeclaredMethod("find", String.class).getParameters()[0].getName(),
            Controller.class.getDeclaredConstructors()[0].getParameters()[0].getName(),
            Route.class.getMethods()[0].getParameters()[0].getName()));
  }

  @ParameterizedClass
  @ValueSource(ints = {1, 2})
  static class OfClass {
    @Parameter int size;

    @BeforeParameterizedClassInvocation
    static void setUp(int size) {
      int doubled = size * 2;
      assertTrue(doubled < 3);
    }

    @Test
    void failsInOneInvocation() {
      assertEquals(0, size);
    }
  }
}
