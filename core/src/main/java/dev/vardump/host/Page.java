package dev.vardump.host;

import dev.vardump.render.HtmlPage;

/** One page being written. Its dumps share a stylesheet, and their ids do not clash. */
public final class Page {
  final HtmlPage state = new HtmlPage();
}
