package dev.vardump.spring;

import dev.vardump.option.table.Settings;
import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.RenderedPage;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ExplanationPage;
import jakarta.servlet.http.HttpServletRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** The page for a template error: its explanation, the request's dumps and the stack trace. */
final class TemplateErrorPage {
  private TemplateErrorPage() {}

  /**
   * Writes the page.
   *
   * @param dumps null for a client that may not see the exception page, and therefore sees neither
   *     the dumps nor the stack trace
   */
  static RenderedPage render(
      ErrorExplanation explanation,
      Throwable thrown,
      HttpServletRequest request,
      @Nullable RequestDumps dumps,
      Settings settings) {
    HtmlDocument page = ExplanationPage.of(explanation, settings, TemplateErrorPage::sourceFileOf);
    if (dumps != null) {
      RequestDetails.collectSecrets(request, dumps.session());
      HtmlPageState javaDumps = HtmlPageState.withAssetsInHead(PathSyntax.JAVA);
      page.add(
          Blocks.section("Printed with Dump.p", dumps.drain(javaDumps)),
          // The explanation has the messages, without the objects that the engines quote in them.
          new ExceptionTrace(thrown, new SourceLookup(settings))
              .html(each -> each.getClass().getName(), settings));
    }
    return page.footer(
            "Shown by Vardump, as vardump.error-page allows. The stack trace is in the log.")
        .render();
  }

  /**
   * Finds the file to edit for a template in Boot's default folder, of which the build ran a copy.
   */
  private static @Nullable Path sourceFileOf(String template) {
    try {
      File copy = new ClassPathResource("templates/" + template).getFile();
      for (File folder = copy.getParentFile(); folder != null; folder = folder.getParentFile()) {
        File source = new File(folder, "src/main/resources/templates/" + template);
        if (source.isFile()) {
          return source.toPath();
        }
      }
      return null;
    } catch (IOException | IllegalArgumentException notAFileOnTheClassPath) {
      return null;
    }
  }
}
