package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.vardump.junit.DumpOnFailure;
import java.nio.file.Files;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.MockedStatic;
import org.mockito.junit.jupiter.MockitoExtension;
import org.objectweb.asm.Opcodes;

@ExtendWith({MockitoExtension.class, DumpOnFailure.class})
class PlannerTest {
  @Mock Stock stock;

  @Test
  void passes() {
    when(stock.count("TEA")).thenReturn(12);
    assertEquals(3, new Planner(stock).boxes("TEA", 4));
    verify(stock).count("TEA");
  }

  @Test
  void divides() {
    when(stock.count("TEA")).thenReturn(12);
    Planner planner = spy(new Planner(stock));
    assertEquals(3, planner.boxes("TEA", 0));
  }

  @Test
  void branches() {
    String sku = "TEA";
    assertTrue(sku.isEmpty() || sku.length() > 5);
  }

  /** The nested class is loaded, and so rewritten, while the mocks are active. */
  @Test
  void staticMocksSeeNothingOfTheRewriting() {
    try (MockedStatic<Files> files = mockStatic(Files.class);
        MockedStatic<?> sets = mockStatic(EnumSet.class)) {
      assertEquals(2, new Planner.Pallet().layers(20));
      files.verifyNoInteractions();
      sets.verifyNoInteractions();
    }
  }

  @Test
  void keepsItsOwnAsm() {
    assertThrows(NoSuchFieldException.class, () -> Opcodes.class.getField("ASM6"));
  }
}
