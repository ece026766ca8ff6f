package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.host.template.DumpSwitch;
import dev.vardump.host.template.Hiding;
import java.util.Map;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** One switch for all of an application's template engines, so that each hint is logged once. */
@Configuration(proxyBeanMethods = false)
public final class SwitchConfiguration {
  @Bean
  @ConditionalOnMissingBean
  DumpSwitch vardumpSwitch(Environment environment, ListableBeanFactory beans) {
    return ApplicationProperties.of(environment).toSwitch(() -> dumperAmong(beans));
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
      cautious = Hiding.ofBoth(cautious, bean);
    }
    return cautious;
  }
}
