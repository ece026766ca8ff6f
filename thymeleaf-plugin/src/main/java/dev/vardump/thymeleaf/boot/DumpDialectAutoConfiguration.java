package dev.vardump.thymeleaf.boot;

import dev.vardump.Dumper;
import dev.vardump.host.template.ApplicationProperties;
import dev.vardump.host.template.DumpSwitch;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.thymeleaf.TemplateEngine;

/** Adds {@code th:dump} to every template engine of the application. */
@AutoConfiguration
@ConditionalOnClass(TemplateEngine.class)
public final class DumpDialectAutoConfiguration {
  /** Shared with the FreeMarker plugin, so that an application logs each hint once. */
  @Bean
  @ConditionalOnMissingBean
  DumpSwitch vardumpSwitch(ConfigurableEnvironment environment, ObjectProvider<Dumper> own) {
    Map<String, String> properties =
        Binder.get(environment)
            .bind(
                "vardump",
                Bindable.mapOf(String.class, String.class),
                new IgnoreErrorsBindHandler())
            .orElseGet(Map::of);
    // DevTools adds its defaults only while it is active, which a packaged jar is not.
    boolean developing = environment.getPropertySources().contains("devtools");
    return new ApplicationProperties(properties)
        .toSwitch(developing, () -> own.getIfUnique(Dumper::configured));
  }

  /** Static and given a provider, so that no bean of the application is made early for its sake. */
  @Bean
  static BeanPostProcessor vardumpDialectRegistrar(ObjectProvider<DumpSwitch> dumps) {
    return new DialectRegistrar(dumps);
  }
}
