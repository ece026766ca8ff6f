package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.page.RenderedPage;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ExplanationPage;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

final class TemplateErrorPage {
  static RenderedPage render(
      ErrorExplanation explanation,
      Throwable thrown,
      HttpServletRequest request,
      @Nullable RequestDumps dumps,
      Dumper dumper) {
    ExplanationPage page = explanation.page();
    return new RenderedPage(page.html(), page.policy());
  }
}
