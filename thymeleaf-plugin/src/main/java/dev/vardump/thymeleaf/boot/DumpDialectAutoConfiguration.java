package dev.vardump.thymeleaf.boot;

import dev.vardump.spring.SharedConfiguration;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ErrorLog;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.thymeleaf.TemplateEngine;

/** Adds {@code th:dump} to every template engine of the application. */
@AutoConfiguration
@ConditionalOnClass(TemplateEngine.class)
@Import(SharedConfiguration.class)
public final class DumpDialectAutoConfiguration {
  /** The method is static and takes providers, so that it causes no bean to be created early. */
  @Bean
  static BeanPostProcessor vardumpDialectRegistrar(
      ObjectProvider<DumpSwitch> dumps, ObjectProvider<ErrorLog> errors) {
    return new DialectRegistrar(dumps, errors);
  }
}
