package dev.vardump.session;

import dev.vardump.render.html.HtmlPage;

/** One page being written. Its dumps share a stylesheet, and their ids do not clash. */
public final class Page {
  public final HtmlPage state;

  public Page() {
    this(new HtmlPage());
  }

  private Page(HtmlPage state) {
    this.state = state;
  }

  /** A part that may yet be thrown away, so that the rest cannot count on its stylesheet. */
  public Page draft() {
    return new Page(new HtmlPage(state));
  }
}
