package com.shop;

import static dev.vardump.hamcrest.DumpMatchers.deeplyEqualTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.vardump.hamcrest.DumpMatchers;
import dev.vardump.junit.DumpOnFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class CustomerTest {
  static final class Customer {
    final String name;
    final String password = "hunter2";

    Customer(String name) {
      this.name = name;
    }
  }

  @Test
  @ExtendWith(DumpOnFailure.class)
  void covered() {
    Customer found = new Customer("Mira");
    assertThat(found).isEqualTo(new Customer("Noor"));
  }

  @Test
  @ExtendWith(DumpOnFailure.class)
  void soft() {
    assertSoftly(
        softly -> {
          for (int visits = 0; visits < 3; visits++) {
            softly.assertThat(visits).isPositive();
          }
        });
  }

  @Test
  void uncovered() {
    assertThat(new Customer("Mira")).isNull();
  }

  @Test
  void hamcrest() {
    DumpMatchers.assertThat(new Customer("Mira"), deeplyEqualTo(new Customer("Noor")));
  }
}
