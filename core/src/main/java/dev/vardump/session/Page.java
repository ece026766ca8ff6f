package dev.vardump.session;

import dev.vardump.render.html.HtmlPageState;

/** One page being written. Its dumps share a stylesheet, and their ids do not clash. */
public final class Page {
  public final HtmlPageState state;

  public Page() {
    this(new HtmlPageState());
  }

  private Page(HtmlPageState state) {
    this.state = state;
  }

  /** A part that may yet be thrown away, so that the rest cannot count on its stylesheet. */
  public Page draft() {
    return new Page(new HtmlPageState(state));
  }
}
