package dev.vardump.spring;

import dev.vardump.option.table.Settings;
import dev.vardump.render.html.Html;
import dev.vardump.render.html.HtmlAssets;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.PathSyntax;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the panel that shows a request's {@code Dump.p} output at the end of the user's page. */
final class Panel {
  private static final String STYLESHEET = HtmlAssets.read("/META-INF/resources/vardump/panel.css");
  private static final Pattern NONCE = Pattern.compile("'nonce-([\\w+/=-]+)'");

  private Panel() {}

  /** Returns the panel in ASCII, so that it is right whatever the page's charset is. */
  static String html(
      RequestDumps dumps,
      Settings settings,
      HttpServletRequest request,
      HttpServletResponse response) {
    RequestDetails.collectSecrets(request, dumps.session());
    int count = dumps.count();
    String policy = String.join(";", response.getHeaders("Content-Security-Policy"));
    return toAscii(
        "<aside id=\"vardump-panel\" class=\"vardump vd-panel vd-"
            + settings.baseTheme().name()
            + "\">"
            + assets(policy, request.getContextPath())
            + "<details open=\"\"><summary>Dump.p: "
            + (count == 1 ? "1 dump" : count + " dumps")
            + "</summary>"
            + dumps.drain(HtmlPageState.withAssetsInHead(PathSyntax.JAVA)).html()
            + "</details></aside>");
  }

  /**
   * Never loosens the page's policy. An asset is inlined where the policy allows that or has a
   * nonce. Otherwise it is linked from the core's jar, which Boot serves, for a policy of 'self'.
   */
  private static String assets(String policy, String contextPath) {
    String folder = Html.escape(contextPath) + "/vardump/";
    String styleRule = directive(policy, "style-src");
    String scriptRule = directive(policy, "script-src");
    String styles =
        allowsInline(styleRule)
            ? "<style" + nonce(styleRule) + ">" + HtmlAssets.stylesheet() + STYLESHEET + "</style>"
            : link(folder + "vardump.css") + link(folder + "panel.css");
    return styles
        + (allowsInline(scriptRule)
            ? "<script" + nonce(scriptRule) + ">" + HtmlAssets.script() + "</script>"
            : "<script src=\"" + folder + "vardump.js\"></script>");
  }

  /** Returns a directive, or the default that stands in for it, or an empty string. */
  private static String directive(String policy, String name) {
    String found = "";
    for (String directive : policy.split("\\s*;\\s*", -1)) {
      if (directive.startsWith(name + " ")) {
        return directive;
      }
      found = directive.startsWith("default-src ") ? directive : found;
    }
    return found;
  }

  private static boolean allowsInline(String directive) {
    return directive.isEmpty()
        || directive.contains("'unsafe-inline'")
        || !nonce(directive).isEmpty();
  }

  private static String nonce(String directive) {
    Matcher nonce = NONCE.matcher(directive);
    return nonce.find() ? " nonce=\"" + nonce.group(1) + "\"" : "";
  }

  private static String link(String address) {
    return "<link rel=\"stylesheet\" href=\"" + address + "\"/>";
  }

  private static String toAscii(String html) {
    StringBuilder ascii = new StringBuilder(html.length());
    html.codePoints().forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";"));
    return ascii.toString();
  }
}
