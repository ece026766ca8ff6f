package com.shop.recording;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Stands for a test class. CallRecordingTest runs each method and looks at its recording. */
public class Scenarios {
  private final Till till = new Till();
  private final List<String> items = new ArrayList<>();

  public void nested() {
    long total = till.total(2000, " SPRING ");
    till.total((int) total / 2, "");
  }

  public void loop() {
    for (int i = 0; i < 2; i++) {
      till.discount("", till.minimum());
    }
  }

  public void throwing() {
    int none = 0;
    till.perItem(1000, none);
  }

  public void swallowing() {
    till.parseOrZero("x");
  }

  public void closing() throws Exception {
    till.read("!");
  }

  public void constructing() {
    IntFunction<Till.Drawer> create = Till.Drawer::new;
    assertThrows(IllegalArgumentException.class, () -> create.apply(-1));
    assertThrows(IllegalStateException.class, () -> create.apply(6));
    till.minimum();
  }

  public void changing() {
    till.fill(items);
  }

  public void collecting() {
    till.keep(new String("1."), 5000, new Object());
    System.gc();
  }

  public void matching() {
    var unused = IntStream.range(0, 10_000).allMatch(item -> till.isValid(item, 9_000));
  }

  public void longLoop() {
    till.fill(items);
    till.sumThenAverage(2_000_000, 4);
    till.total(1, "");
  }

  public void throwingAfterLongLoop() {
    till.countDown(500_000);
  }

  public void recursing() {
    till.ping(0);
  }

  public void throwingInRecursion() {
    assertThrows(IllegalStateException.class, () -> till.halve(4, 0));
    till.halve(1, 0);
  }

  public void mocking() {
    Till.Rates rates = mock(Till.Rates.class);
    when(rates.rateOf(any())).thenAnswer(call -> 19);
    doThrow(new IllegalStateException()).when(rates).rateOf("XX");
    till.tax(rates, "DE");
    verify(rates).rateOf("DE");
    till.tax(rates, "XX");
  }

  public void mockingAProjectClass() {
    Till stubbed = mock(Till.class);
    till.delegate(stubbed);
    till.delegate(spy(new Till()));
  }
}
