package dev.vardump.host;

import dev.vardump.render.html.HtmlPage;

/** One page being written. Its dumps share a stylesheet, and their ids do not clash. */
public final class Page {
  public final HtmlPage state = new HtmlPage();
}
