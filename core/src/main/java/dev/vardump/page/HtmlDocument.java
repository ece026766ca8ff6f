package dev.vardump.page;

import static dev.vardump.page.Markup.element;

import dev.vardump.render.html.HtmlAssets;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.PathSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a full page that stands alone: it carries its own styles and script, and fetches nothing.
 */
public final class HtmlDocument {
  private static final String STYLESHEET = HtmlAssets.read("/dev/vardump/page/page.css");

  private final String title;
  private final HtmlPageState dumps;
  private final List<Markup> content = new ArrayList<>();
  private Markup header = Markup.EMPTY;
  private Markup footer = Markup.EMPTY;

  /** Starts a page with the title that the browser's tab shows. */
  public HtmlDocument(String title) {
    this(title, PathSyntax.JAVA);
  }

  /** Starts a page whose script copies paths in the given language. */
  public HtmlDocument(String title, PathSyntax pathSyntax) {
    this.title = title;
    this.dumps = HtmlPageState.withAssetsInHead(pathSyntax);
  }

  /** Returns the state with which to render this page's dumps and diffs. */
  public HtmlPageState dumps() {
    return dumps;
  }

  /**
   * Sets the banner at the top.
   *
   * @param kind a small label above the heading, such as {@code Test failed}
   * @param details go below the heading, such as a message or a location
   */
  public HtmlDocument header(String kind, String heading, Markup... details) {
    header =
        element(
            "header",
            element("p.kind", kind),
            element("h1", heading),
            Markup.join(List.of(details)));
    return this;
  }

  /** Appends blocks to the page. */
  public HtmlDocument add(Markup... blocks) {
    content.addAll(List.of(blocks));
    return this;
  }

  public HtmlDocument footer(String text) {
    footer = element("footer", text);
    return this;
  }

  /** Returns the page to send over HTTP, with the policy to send as its header. */
  public RenderedPage render() {
    String html = html("");
    return new RenderedPage(html, ContentSecurityPolicy.allowingOnlyInlineAssetsOf(html));
  }

  /** Returns the page to write to a file. A file has no headers, so the policy is in the page. */
  public String renderForFile() {
    return html(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + render().policy() + "\"/>");
  }

  private String html(String policyElement) {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>"
        + policyElement
        + "<meta name=\"viewport\" content=\"width=device-width\"/>"
        + element("title", title).html()
        + ("<style>" + STYLESHEET + HtmlAssets.stylesheet() + "</style>")
        + ("<script>" + HtmlAssets.script() + "</script></head>\n<body>")
        + header.html()
        + element("main", Markup.join(content)).html()
        + footer.html()
        + "</body></html>\n";
  }
}
