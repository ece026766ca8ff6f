package dev.vardump.junit.index;

import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import java.util.ArrayList;
import java.util.List;

/** Lays out {@code index.html}: a link to each failure's page, grouped by cause. */
final class IndexPage {
  private IndexPage() {}

  static String html(FailureList list) {
    HtmlDocument document =
        new HtmlDocument(list.title())
            .header("Test results", list.title(), Blocks.note(list.omissions()));
    for (FailureList.Group group : list.groups()) {
      List<Markup> rows = new ArrayList<>();
      group.rows().forEach(row -> rows.add(row(row)));
      int omitted = group.count() - rows.size();
      if (omitted > 0) {
        rows.add(Blocks.row(Markup.text("and " + omitted + " more"), Markup.EMPTY, false));
      }
      Markup title =
          Markup.join(
              List.of(
                  Blocks.badge(String.valueOf(group.count())), Markup.text(" " + group.summary())));
      document.add(Blocks.section(title, Blocks.rows(rows)));
    }
    return document.renderForFile();
  }

  private static Markup row(FailureList.Row row) {
    ListedFailure failure = row.failure();
    return Blocks.row(
        failure.page().isEmpty()
            ? Markup.text(failure.heading())
            : Markup.link(failure.page(), failure.heading()),
        Markup.text(row.flaky() ? " flaky: passed on a rerun" : ""),
        false);
  }
}
