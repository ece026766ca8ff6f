package dev.vardump.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.ContextConfiguration;
import org.thymeleaf.TemplateEngine;

/** A slice starts only the auto-configurations that have signed up for it. */
@WebMvcTest(properties = {"spring.main.banner-mode=off", "logging.level.root=warn"})
@ContextConfiguration(classes = WebSliceTest.NoControllers.class)
class WebSliceTest {
  static class NoControllers {}

  @Test
  void bothEnginesKnowTheTagInAWebMvcTest(
      @Autowired freemarker.template.Configuration freeMarker,
      @Autowired TemplateEngine thymeleaf) {
    assertThat(freeMarker.getSharedVariableNames().contains("dump")).isTrue();
    assertThat(thymeleaf.getDialects()).extracting("name").contains("Vardump");
  }
}
