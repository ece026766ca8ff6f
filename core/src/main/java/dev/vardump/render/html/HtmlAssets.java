package dev.vardump.render.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The stylesheet and the script of HTML dumps. Each is read from the jar when first needed. */
public final class HtmlAssets {
  private static final class Stylesheet {
    static final String TEXT = read("/META-INF/resources/vardump/vardump.css");
  }

  private static final class Script {
    static final String TEXT = read("/META-INF/resources/vardump/vardump.js");
  }

  private HtmlAssets() {}

  public static String stylesheet() {
    return Stylesheet.TEXT;
  }

  public static String script() {
    return Script.TEXT;
  }

  /**
   * Returns an ASCII resource of the core, or an empty string if it cannot be read, since a page is
   * still readable without it. Line ends become line feeds, as they do before a browser computes
   * the hash for a Content-Security-Policy.
   */
  public static String read(String resource) {
    try (InputStream in = HtmlAssets.class.getResourceAsStream(resource)) {
      return in == null
          ? ""
          : new String(in.readAllBytes(), StandardCharsets.US_ASCII).replace("\r\n", "\n");
    } catch (IOException e) {
      return "";
    }
  }
}
