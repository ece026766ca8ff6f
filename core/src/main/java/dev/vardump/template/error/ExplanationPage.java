package dev.vardump.template.error;

import dev.vardump.option.table.Settings;
import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceExcerpt.Highlight;
import dev.vardump.page.SourceLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays out the explanation of a template error as a page. */
public final class ExplanationPage {
  private ExplanationPage() {}

  /**
   * Returns the page, to which the caller may add further sections.
   *
   * @param templateFile finds a template's file by its name, for the link to an editor
   */
  public static HtmlDocument of(
      ErrorExplanation explanation,
      Settings settings,
      Function<String, @Nullable Path> templateFile) {
    HtmlDocument page = new HtmlDocument(explanation.sentence, explanation.pathSyntax);
    page.header(
        "Template error",
        explanation.sentence,
        Blocks.message(String.join("\n", explanation.notes)));
    page.add(
        SourceExcerpt.html(
            caption(explanation, settings, templateFile.apply(explanation.template)),
            explanation.rows.stream().map(row -> line(row, explanation.step)).toList()));
    if (explanation.holder != null) {
      page.add(new Markup(explanation.holder.whole().html(page.dumps())));
    }
    page.add(
        Blocks.paragraph(explanation.names),
        Blocks.section(
            explanation.engineName + " says",
            Blocks.message(String.join("\n\n", explanation.engineMessage))));
    if (explanation.scope != null) {
      page.add(
          Blocks.section("In scope", new Markup(explanation.scope.whole().html(page.dumps()))));
    }
    return page;
  }

  /** The heading starts with the location, which becomes a link. */
  private static Markup caption(
      ErrorExplanation explanation, Settings settings, @Nullable Path file) {
    SourceLocation location = new SourceLocation(explanation.template, explanation.line, file);
    if (!explanation.heading.startsWith(location.text())) {
      return Markup.text(explanation.heading);
    }
    String trail = explanation.heading.substring(location.text().length());
    return Markup.join(List.of(location.html(settings), Markup.text(trail)));
  }

  private static SourceExcerpt.Line line(QuotedTemplateLine row, @Nullable String step) {
    Highlight highlight = row.failed() ? Highlight.FAILED : Highlight.NONE;
    int start = row.failed() ? QuotedTemplateLine.find(step, row.code()) : -1;
    return step == null || start < 0
        ? SourceExcerpt.Line.ofText(row.number(), row.code(), highlight, 0, 0)
        : SourceExcerpt.Line.ofText(
            row.number(), row.code(), highlight, start, start + step.length());
  }
}
