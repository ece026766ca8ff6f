package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.RedactionOverrides;
import dev.vardump.template.error.ErrorLog;
import jakarta.servlet.DispatcherType;
import java.util.Map;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** One switch for all of an application's template engines, so that each hint is logged once. */
@Configuration(proxyBeanMethods = false)
public final class SwitchConfiguration {
  @Bean
  @ConditionalOnMissingBean
  DumpSwitch vardumpSwitch(Environment environment, ListableBeanFactory beans) {
    return ApplicationProperties.of(environment).toSwitch(() -> dumperAmong(beans));
  }

  @Bean
  @ConditionalOnMissingBean
  ErrorLog vardumpErrorLog() {
    return new ErrorLog();
  }

  /** While dumps are off, requests do not pass through Vardump at all. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Conditional(DumpsAreOn.class)
  static final class ErrorPages {
    @Bean
    FilterRegistrationBean<ErrorPageFilter> vardumpErrorPage(
        Environment environment, ErrorLog errors) {
      FilterRegistrationBean<ErrorPageFilter> registration =
          new FilterRegistrationBean<>(
              new ErrorPageFilter(errors, ApplicationProperties.of(environment).errorPage()));
      // Outside the application's filters, so that they see the exception as they did before.
      registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
      registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
      return registration;
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @Conditional(DumpsAreOn.class)
  static final class ReactiveLog {
    @Bean
    ReactiveErrors vardumpReactiveErrors(ErrorLog errors) {
      return new ReactiveErrors(errors);
    }
  }

  static final class DumpsAreOn implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return ApplicationProperties.of(context.getEnvironment()).dumpsAreOn();
    }
  }

  private static Dumper dumperAmong(ListableBeanFactory beans) {
    Dumper chosen = beans.getBeanProvider(Dumper.class).getIfUnique();
    if (chosen != null) {
      return chosen;
    }
    Map<String, Dumper> all = BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, Dumper.class);
    if (!all.isEmpty()) {
      DumpSwitch.warn(
          "There are several Dumper beans: "
              + String.join(", ", all.keySet())
              + ". Mark the one for templates @Primary. Until then, templates use the filters,"
              + " redact_keys and ignore_keys of them all, and none of their other options.");
    }
    Dumper cautious = Dumper.configured();
    for (Dumper bean : all.values()) {
      cautious = RedactionOverrides.ofBoth(cautious, bean);
    }
    return cautious;
  }
}
