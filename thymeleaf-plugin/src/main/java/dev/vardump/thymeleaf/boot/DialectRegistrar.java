package dev.vardump.thymeleaf.boot;

import dev.vardump.host.template.DumpSwitch;
import dev.vardump.thymeleaf.DumpDialect;
import dev.vardump.thymeleaf.dialect.Dialect;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.thymeleaf.TemplateEngine;

/**
 * Adds the dialect wherever the application has not added its own. A dialect bean would reach only
 * Boot's engine, and in any other a forgotten tag would print the value's {@code toString}.
 */
final class DialectRegistrar implements BeanPostProcessor {
  private final ObjectProvider<DumpSwitch> dumps;

  DialectRegistrar(ObjectProvider<DumpSwitch> dumps) {
    this.dumps = dumps;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof TemplateEngine engine
        && !engine.isInitialized()
        && engine.getDialects().stream()
            .noneMatch(dialect -> dialect instanceof DumpDialect || dialect instanceof Dialect)) {
      engine.addDialect(new Dialect(dumps.getObject()));
    }
    return bean;
  }
}
