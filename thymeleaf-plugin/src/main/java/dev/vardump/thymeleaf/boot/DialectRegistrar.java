package dev.vardump.thymeleaf.boot;

import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ErrorLog;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.template.error.LoadFailure;
import dev.vardump.thymeleaf.DumpDialect;
import dev.vardump.thymeleaf.dialect.SwitchableDumpDialect;
import dev.vardump.thymeleaf.error.ErrorExplainingDialect;
import dev.vardump.thymeleaf.error.LoadFailures;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.thymeleaf.TemplateEngine;

/**
 * Adds the dialect to each engine bean that does not have it. A dialect bean would reach only
 * Boot's own engine, and in any other engine a forgotten tag would print the value's {@code
 * toString}.
 */
final class DialectRegistrar implements BeanPostProcessor {
  private final ObjectProvider<DumpSwitch> dumps;

  private final ObjectProvider<ErrorLog> errors;

  DialectRegistrar(ObjectProvider<DumpSwitch> dumps, ObjectProvider<ErrorLog> errors) {
    this.errors = errors;
    this.dumps = dumps;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof TemplateEngine engine && !engine.isInitialized()) {
      if (engine.getDialects().stream()
          .noneMatch(
              dialect ->
                  dialect instanceof DumpDialect || dialect instanceof SwitchableDumpDialect)) {
        engine.addDialect(new SwitchableDumpDialect(dumps.getObject()));
      }
      if (dumps.getObject().dumper() != null) {
        explainErrors(engine);
      }
    }
    return bean;
  }

  private void explainErrors(TemplateEngine engine) {
    ExplanationTarget target =
        new ExplanationTarget(dumps.getObject().dumper(), errors.getObject());
    ErrorExplainingDialect.install(engine, target);
    errors
        .getObject()
        .addLoadFailureExplainer(
            thrown -> {
              LoadFailure failure =
                  engine.isInitialized()
                      ? LoadFailures.in(thrown, engine.getConfiguration(), null)
                      : null;
              return failure == null ? null : target.explainLoadFailure(failure);
            });
  }
}
