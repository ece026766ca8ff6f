package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.host.template.DumpSwitch;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.ConfigurableEnvironment;

/** One switch for all of an application's template engines, so that each hint is logged once. */
@Configuration(proxyBeanMethods = false)
public final class SwitchConfiguration {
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
}
