package dev.vardump.builtin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.withSettings;

import dev.vardump.Dumper;
import dev.vardump.reflect.ClassInfo;
import org.junit.jupiter.api.Test;
import org.mockito.MockMakers;
import org.mockito.ScopedMock;

class MockitoInternalsTest {
  static class Service {}

  @Test
  void anInlineMockHasSettingsAndAnOrdinaryObjectHasNone() {
    Service inline = mock(Service.class);
    assertThat(MockitoInternals.ifRunning().settingsOf(inline))
        .isSameAs(mockingDetails(inline).getMockCreationSettings());
    assertThat(MockitoInternals.ifRunning().settingsOf(new Service())).isNull();
  }

  @Test
  void aSubclassMockIsKnownByItsInterface() {
    Service subclass = mock(Service.class, withSettings().mockMaker(MockMakers.SUBCLASS));
    assertThat(MockitoInternals.isSubclassMock(ClassInfo.of(subclass.getClass()))).isTrue();
    assertThat(MockitoInternals.thatMade(subclass).settingsOf(subclass)).isNotNull();
  }

  @Test
  void theHandleOfAScopedMockShowsNoInternals() {
    try (ScopedMock statics = mockStatic(Service.class);
        ScopedMock constructions = mockConstruction(Service.class)) {
      assertThat(Dumper.defaults().text(statics)).isEqualTo("MockedStatic <mock>");
      assertThat(Dumper.defaults().text(constructions)).isEqualTo("MockedConstruction <mock>");
    }
  }
}
