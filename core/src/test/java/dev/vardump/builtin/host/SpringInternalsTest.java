package dev.vardump.builtin.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.framework.ProxyFactory;

class SpringInternalsTest {
  static class Service {}

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CGLIB_CALLBACK")
  void springStillDeclaresTheField(SpringInternals internal) throws ClassNotFoundException {
    assertThat(Class.forName("org.springframework." + internal.declaredBy))
        .hasDeclaredFields(internal.field);
  }

  @Test
  void aGeneratedProxyLeadsToItsTarget() {
    Service target = new Service();
    Object callback = SpringInternals.CGLIB_CALLBACK.of(new ProxyFactory(target).getProxy());
    Object source =
        SpringInternals.PROXY_TARGET_SOURCE.of(SpringInternals.PROXY_CONFIGURATION.of(callback));
    assertThat(SpringInternals.PROXY_TARGET.of(source)).isSameAs(target);
  }

  @Test
  void aMissingFieldReadsAsNull() {
    assertThat(SpringInternals.PROXY_TARGET.of(new Service())).isNull();
  }
}
