package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.option.Option;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.DumperMerger;
import dev.vardump.template.error.ErrorLog;
import jakarta.servlet.DispatcherType;
import java.util.Map;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactory;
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
import org.springframework.util.function.SingletonSupplier;

/**
 * The beans that all of an application's template engines share, so that each hint is logged once,
 * and the filter that shows Vardump's pages.
 */
@Configuration(proxyBeanMethods = false)
public final class SharedConfiguration {
  @Bean
  @ConditionalOnMissingBean
  DumpSwitch vardumpSwitch(Environment environment, ListableBeanFactory beans) {
    return ApplicationProperties.of(environment).toSwitch(() -> applicationDumper(beans));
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
  static final class ServletPages {
    @Bean
    FilterRegistrationBean<DebugPageFilter> vardumpErrorPage(
        Environment environment, BeanFactory beans, ErrorLog errors) {
      FilterRegistrationBean<DebugPageFilter> registration =
          new FilterRegistrationBean<>(
              new DebugPageFilter(
                  ApplicationProperties.of(environment).pageSettings(),
                  errors,
                  // Filters are created early, and the application's Dumper bean must not be.
                  SingletonSupplier.of(() -> dumperForPages(beans.getBean(DumpSwitch.class))),
                  SpringInternals.defaultErrorPath(beans, environment)));
      // Outside the application's filters, so that they see an exception as they would without it.
      registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
      registration.setDispatcherTypes(
          DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
      return registration;
    }

    /**
     * No one chose the values on an exception page, so they stay bounded and no getter is called.
     */
    private static Dumper dumperForPages(DumpSwitch dumps) {
      return Objects.requireNonNullElse(dumps.dumper(), Dumper.configured())
          .with(Option.FULLDUMP, false)
          .with(Option.GETTERS, false);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @Conditional(DumpsAreOn.class)
  static final class ReactiveErrorLogging {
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

  private static Dumper applicationDumper(ListableBeanFactory beans) {
    Dumper unique = beans.getBeanProvider(Dumper.class).getIfUnique();
    if (unique != null) {
      return unique;
    }
    Map<String, Dumper> all = BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, Dumper.class);
    if (!all.isEmpty()) {
      DumpSwitch.warn(
          "There are several Dumper beans: "
              + String.join(", ", all.keySet())
              + ". Mark the one for templates @Primary. Until then, templates use the filters,"
              + " redact_keys and ignore_keys of them all, and none of their other options.");
    }
    Dumper combined = Dumper.configured();
    for (Dumper bean : all.values()) {
      combined = DumperMerger.merge(combined, bean);
    }
    return combined;
  }
}
