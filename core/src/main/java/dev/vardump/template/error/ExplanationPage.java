package dev.vardump.template.error;

import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import dev.vardump.page.RenderedPage;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceExcerpt.Highlight;
import dev.vardump.render.html.HtmlPageState;
import org.jspecify.annotations.Nullable;

/**
 * The template error page.
 *
 * @param policy a Content-Security-Policy that allows its styles and script, and nothing else
 */
public record ExplanationPage(String html, String policy) {
  static ExplanationPage of(ErrorExplanation explanation) {
    HtmlPageState dumps = new HtmlPageState(explanation.pathSyntax);
    HtmlDocument page =
        new HtmlDocument(explanation.sentence).header("Template error", explanation.sentence);
    page.add(
        SourceExcerpt.html(
            Markup.text(explanation.heading),
            explanation.rows.stream().map(row -> line(row, explanation.step)).toList()));
    explanation.notes.forEach(note -> page.add(Blocks.paragraph(note)));
    if (explanation.holder != null) {
      page.add(new Markup(explanation.holder.whole().html(dumps)));
    }
    page.add(Blocks.paragraph(explanation.names));
    page.add(
        Blocks.section(
            explanation.engineName + " says",
            Markup.join(explanation.engineMessage.stream().map(Blocks::paragraph).toList())));
    if (explanation.scope != null) {
      page.add(Blocks.section("In scope", new Markup(explanation.scope.whole().html(dumps))));
    }
    RenderedPage rendered =
        page.footer(
                "Shown by Vardump, as vardump.error-page allows. The stack trace is in the log.")
            .render();
    return new ExplanationPage(rendered.html(), rendered.policy());
  }

  private static SourceExcerpt.Line line(QuotedTemplateLine row, @Nullable String step) {
    int start = row.failed() ? QuotedTemplateLine.find(step, row.code()) : -1;
    boolean marked = step != null && start >= 0;
    return SourceExcerpt.Line.ofText(
        row.number(),
        row.code(),
        row.failed() ? Highlight.FAILED : Highlight.NONE,
        marked ? start : 0,
        step != null && marked ? start + step.length() : 0);
  }
}
