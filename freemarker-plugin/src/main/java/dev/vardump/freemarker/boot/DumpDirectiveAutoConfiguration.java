package dev.vardump.freemarker.boot;

import dev.vardump.Dumper;
import dev.vardump.host.template.ApplicationProperties;
import dev.vardump.host.template.DumpSwitch;
import freemarker.template.Configuration;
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

/** Adds {@code <@dump>} to every FreeMarker configuration of the application. */
@AutoConfiguration
@ConditionalOnClass(Configuration.class)
public final class DumpDirectiveAutoConfiguration {
  /** Shared with the Thymeleaf plugin, so that an application logs each hint once. */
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
  static BeanPostProcessor vardumpDirectiveRegistrar(ObjectProvider<DumpSwitch> dumps) {
    return new DirectiveRegistrar(dumps);
  }
}
