package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mockStatic;

import com.shop.pricing.Pricing;
import dev.vardump.junit.DumpOnFailure;
import dev.vardump.junit.Launch;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.MockedStatic;

/**
 * Keeps static mocks open from before Vardump starts until after the run ends. It runs in a new
 * JVM, so that all of Vardump's one-time work happens while they are open.
 */
@TestMethodOrder(MethodOrderer.MethodName.class)
public class StaticMocks {
  private static List<MockedStatic<?>> mocks = List.of();

  @BeforeAll
  static void openMocks() {
    mocks =
        List.of(
            mockStatic(Paths.class),
            mockStatic(UUID.class),
            mockStatic(Instant.class),
            mockStatic(ManagementFactory.class),
            mockStatic(Files.class),
            mockStatic(Path.class));
    mocks.forEach(MockedStatic::clearInvocations);
  }

  @Test
  @ExtendWith(DumpOnFailure.class)
  void assertJ() {
    Line line = new Line("TEA", 2, "4.50");
    assertThat(line).isEqualTo(new Line("TEA", 3, "4.50"));
  }

  record Parcel(Date sent, Object label) {}

  /** Dumping these fields uses {@code Instant} and searches the class path. */
  @Test
  @ExtendWith(DumpOnFailure.class)
  @SuppressWarnings("JavaUtilDate") // Its view is what calls Instant.
  void assertJWithADateAndALibraryObject() {
    assertThat(new Parcel(new Date(0), Offset.offset(1))).isNull();
  }

  @Test
  @ExtendWith(DumpOnFailure.class)
  void junit() {
    int total = new Pricing(0).perItem(3, 1);
    assertEquals(900, total);
  }

  public static void main(String[] settings) {
    System.out.print(Launch.of(StaticMocks.class, settings).output());
    mocks.forEach(MockedStatic::verifyNoInteractions);
    System.out.println("The mocks saw nothing.");
  }
}
