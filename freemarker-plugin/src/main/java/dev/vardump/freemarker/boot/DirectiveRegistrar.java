package dev.vardump.freemarker.boot;

import dev.vardump.freemarker.call.DumpDirectiveModel;
import dev.vardump.freemarker.error.ExplainingExceptionHandler;
import dev.vardump.freemarker.error.LoadFailures;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ErrorLog;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.template.error.LoadFailure;
import freemarker.template.Configuration;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Registers the directive unless the application has its own {@code dump}, and explains errors. */
final class DirectiveRegistrar implements BeanPostProcessor {
  private final ObjectProvider<DumpSwitch> dumps;

  private final ObjectProvider<ErrorLog> errors;

  DirectiveRegistrar(ObjectProvider<DumpSwitch> dumps, ObjectProvider<ErrorLog> errors) {
    this.errors = errors;
    this.dumps = dumps;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (configurationOf(bean) instanceof Configuration configuration) {
      if (dumps.getObject().dumper() != null) {
        explainErrors(configuration);
      }
      if (configuration.getSharedVariable(DumpDirectiveModel.NAME) == null) {
        configuration.setSharedVariable(
            DumpDirectiveModel.NAME, new DumpDirectiveModel(dumps.getObject()));
      }
    }
    return bean;
  }

  private void explainErrors(Configuration configuration) {
    ExplanationTarget target =
        new ExplanationTarget(dumps.getObject().dumper(), errors.getObject());
    ExplainingExceptionHandler.install(configuration, target);
    errors
        .getObject()
        .addLoadFailureExplainer(
            thrown -> {
              LoadFailure failure = LoadFailures.in(thrown, configuration);
              return failure == null ? null : target.explainLoadFailure(failure);
            });
  }

  /**
   * Returns the configuration of a {@code FreeMarkerConfig}, or else the bean itself. Under lazy
   * initialization, the configuration that views use never becomes a bean. MVC and WebFlux each
   * have their own {@code FreeMarkerConfig}, and either may be absent.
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
