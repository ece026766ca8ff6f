package dev.vardump.freemarker.boot;

import dev.vardump.freemarker.call.Directive;
import dev.vardump.host.template.DumpSwitch;
import freemarker.template.Configuration;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Registers the directive wherever the application has not put a {@code dump} of its own. */
final class DirectiveRegistrar implements BeanPostProcessor {
  private final ObjectProvider<DumpSwitch> dumps;

  DirectiveRegistrar(ObjectProvider<DumpSwitch> dumps) {
    this.dumps = dumps;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (configurationOf(bean) instanceof Configuration configuration
        && configuration.getSharedVariable(Directive.NAME) == null) {
      configuration.setSharedVariable(Directive.NAME, new Directive(dumps.getObject()));
    }
    return bean;
  }

  /**
   * Views take their configuration from a {@code FreeMarkerConfig}, and under lazy initialization
   * it never becomes a bean itself. MVC and WebFlux each have that interface, and either may be
   * absent.
   */
  private static @Nullable Object configurationOf(Object bean) {
    for (Class<?> type : ClassUtils.getAllInterfacesAsSet(bean)) {
      if (type.getName().startsWith("org.springframework.web.")
          && type.getSimpleName().equals("FreeMarkerConfig")) {
        Method getter = ClassUtils.getMethod(type, "getConfiguration");
        return ReflectionUtils.invokeMethod(getter, bean);
      }
    }
    return bean;
  }
}
