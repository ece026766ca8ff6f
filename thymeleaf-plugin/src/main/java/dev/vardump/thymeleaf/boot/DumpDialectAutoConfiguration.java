package dev.vardump.thymeleaf.boot;

import dev.vardump.Dumper;
import dev.vardump.host.ApplicationProperties;
import dev.vardump.host.DumpSwitch;
import dev.vardump.thymeleaf.DumpDialect;
import dev.vardump.thymeleaf.dialect.Dialect;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.IDialect;

/** Offers the dialect as a bean, which Boot adds to its template engine. */
@AutoConfiguration
@ConditionalOnClass(TemplateEngine.class)
public final class DumpDialectAutoConfiguration {
  /** Shared with the FreeMarker plugin, so that an application logs each hint once. */
  @Bean
  @ConditionalOnMissingBean
  DumpSwitch vardumpSwitch(ConfigurableEnvironment environment, ObjectProvider<Dumper> own) {
    Map<String, String> properties =
        Binder.get(environment)
            .bind("vardump", Bindable.mapOf(String.class, String.class))
            .orElseGet(Map::of);
    // DevTools adds its defaults only while it is active, which a packaged jar is not.
    boolean developing = environment.getPropertySources().contains("devtools");
    return new ApplicationProperties(properties)
        .toSwitch(developing, () -> own.getIfUnique(Dumper::configured));
  }

  @Bean
  @ConditionalOnMissingBean(DumpDialect.class)
  IDialect vardumpDialect(DumpSwitch dumps) {
    return new Dialect(dumps);
  }
}
