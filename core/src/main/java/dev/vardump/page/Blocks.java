package dev.vardump.page;

import static dev.vardump.page.Markup.element;

import java.util.List;
import java.util.Map;

/** The building blocks that {@code page.css} styles. A block with no content is left out. */
public final class Blocks {
  private Blocks() {}

  public static Markup paragraph(String text) {
    return element("p", text);
  }

  /** Returns a remark in smaller, fainter type. */
  public static Markup note(String text) {
    return element("p.note", text);
  }

  /** Returns an exception's or assertion's message, with its line breaks kept. */
  public static Markup message(String text) {
    return element("div.message", text);
  }

  /** Returns preformatted text, such as code to paste. */
  public static Markup preformatted(String text) {
    return element("pre", text);
  }

  /** Returns a small count or label to put beside a heading. */
  public static Markup badge(String text) {
    return element("span.badge", text);
  }

  public static Markup section(String title, Markup... content) {
    return section(Markup.text(title), content);
  }

  public static Markup section(Markup title, Markup... content) {
    Markup body = Markup.join(List.of(content));
    return body.isEmpty() ? body : element("section", element("h2", title), body);
  }

  /** Returns a section that the reader can fold. */
  public static Markup fold(String title, boolean open, Markup... content) {
    Markup body = Markup.join(List.of(content));
    return body.isEmpty() ? body : details("fold", Markup.text(title), open, body);
  }

  /** Returns a box of {@linkplain #row rows}, such as a call tree or a list of frames. */
  public static Markup rows(List<Markup> rows) {
    return rows.isEmpty() ? Markup.EMPTY : element("div.rows", Markup.join(rows));
  }

  /**
   * Returns one row for {@link #rows}. A row with content folds, and the content may include
   * further rows, which are indented.
   *
   * @param label goes on the left, such as a method's signature
   * @param aside goes on the right, such as a result or a location
   */
  public static Markup row(Markup label, Markup aside, boolean open, Markup... content) {
    Markup line = Markup.join(List.of(element("span.label", label), element("span.aside", aside)));
    Markup body = Markup.join(List.of(content));
    return body.isEmpty()
        ? element("div.row", line)
        : details("row", line, open, element("div", body));
  }

  /** Returns a two-column list of names and values, in the map's order. */
  public static Markup facts(Map<String, Markup> facts) {
    List<Markup> entries =
        facts.entrySet().stream()
            .filter(fact -> !fact.getValue().isEmpty())
            .map(
                fact ->
                    element("div", element("dt", fact.getKey()), element("dd", fact.getValue())))
            .toList();
    return entries.isEmpty() ? Markup.EMPTY : element("dl", Markup.join(entries));
  }

  static Markup details(String cssClass, Markup summary, boolean open, Markup body) {
    return new Markup(
        "<details class=\""
            + cssClass
            + (open ? "\" open=\"\">" : "\">")
            + element("summary", summary).html()
            + body.html()
            + "</details>\n");
  }
}
