package dev.vardump.junit.mockito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.when;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;
import org.mockito.invocation.Invocation;
import org.mockito.invocation.MatchableInvocation;

class MockitoInternalsTest {
  interface Stock {
    int count(String sku);
  }

  static final class Clock {
    private Clock() {}

    static void advance(int seconds) {}
  }

  private static Object onlyMatcherOf(Stock stock) {
    Object stubbing = mockingDetails(stock).getStubbings().iterator().next();
    return ((MatchableInvocation) stubbing).getMatchers().get(0);
  }

  @Test
  void aStubsPlainArgumentIsRead() {
    Stock stock = mock(Stock.class);
    when(stock.count("TEA")).thenReturn(1);
    assertThat(MockitoInternals.wantedValueOf(onlyMatcherOf(stock))).contains(List.of("TEA"));
  }

  @Test
  void anyOtherMatcherHasNoValue() {
    Stock stock = mock(Stock.class);
    when(stock.count(startsWith("T"))).thenReturn(1);
    assertThat(MockitoInternals.wantedValueOf(onlyMatcherOf(stock))).isEmpty();
  }

  @Test
  void aStaticMockIsReadEvenAfterItIsClosed() {
    MockedStatic<Clock> mocked = mockStatic(Clock.class);
    try (mocked) {
      Clock.advance(5);
    }
    MockitoInternals.StaticMock read = MockitoInternals.staticMockOf(mocked).orElseThrow();
    assertThat(read.type()).isEqualTo(Clock.class);
    assertThat(read.invocations()).hasSize(1);
    assertThat(((Invocation) read.invocations().get(0)).getArguments()).containsExactly(5);
  }

  @Test
  void anObjectWithOtherFieldsGivesNothing() {
    assertThat(MockitoInternals.staticMockOf(new Clock())).isEmpty();
  }
}
