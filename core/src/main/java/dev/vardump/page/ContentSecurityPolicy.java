package dev.vardump.page;

import dev.vardump.render.html.HtmlAssets;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the Content-Security-Policy of Vardump's own pages. */
final class ContentSecurityPolicy {
  private static final Pattern STYLE = Pattern.compile("(?s)<style[^>]*+>(.*?)</style>");

  private ContentSecurityPolicy() {}

  /** A page can have several styles, since a dump with custom colours brings its own. */
  static String allowingOnlyInlineAssetsOf(String html) {
    String styles =
        STYLE
            .matcher(html)
            .results()
            .map(style -> hashOf(style.group(1)))
            .distinct()
            .collect(Collectors.joining(" "));
    return "default-src 'none'; style-src "
        + styles
        + "; script-src "
        + hashOf(HtmlAssets.script());
  }

  private static String hashOf(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }
}
