package dev.vardump.freemarker.boot;

import dev.vardump.spring.SharedConfiguration;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ErrorLog;
import freemarker.template.Configuration;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Adds {@code <@dump>} to every FreeMarker configuration of the application. */
@AutoConfiguration
@ConditionalOnClass(Configuration.class)
@Import(SharedConfiguration.class)
public final class DumpDirectiveAutoConfiguration {
  /** The method is static and takes providers, so that it causes no bean to be created early. */
  @Bean
  static BeanPostProcessor vardumpDirectiveRegistrar(
      ObjectProvider<DumpSwitch> dumps, ObjectProvider<ErrorLog> errors) {
    return new DirectiveRegistrar(dumps, errors);
  }
}
