package dev.vardump.spring;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.regex.Pattern;
import org.springframework.http.MediaType;

/** Who may see a page: the values of {@code vardump.error-page} and {@code exception-page}. */
enum Audience {
  LOCAL,
  ALWAYS,
  NEVER;

  private static final Pattern LOOPBACK =
      Pattern.compile("127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
  private static final Pattern LOCAL_HOST_NAME = Pattern.compile("(?i)([\\w.-]+\\.)?localhost\\.?");
  private static final Pattern FORWARDING_HEADER =
      Pattern.compile("(?i).*(forwarded|(real|client|connecting)-ip).*|via");

  /** Whether this request may see the page, and asks for HTML. */
  boolean includes(HttpServletRequest request) {
    return (this == ALWAYS || (this == LOCAL && isLocal(request))) && prefersHtml(request);
  }

  /** Whether the request names HTML, and does not rank JSON above it. */
  private static boolean prefersHtml(HttpServletRequest request) {
    try {
      boolean html = false;
      double bestQuality = 0;
      for (MediaType type : MediaType.parseMediaTypes(request.getHeader("Accept"))) {
        boolean isHtml =
            type.equalsTypeAndSubtype(MediaType.TEXT_HTML)
                || type.equalsTypeAndSubtype(MediaType.APPLICATION_XHTML_XML);
        if ((isHtml || type.getSubtype().endsWith("json"))
            && type.getQualityValue() > bestQuality) {
          bestQuality = type.getQualityValue();
          html = isHtml;
        }
      }
      return html;
    } catch (IllegalArgumentException malformedHeader) {
      return false;
    }
  }

  private static boolean isLocal(ServletRequest request) {
    // Spring's ForwardedHeaderFilter hides the forwarding headers and trusts the address in them.
    if (request instanceof ServletRequestWrapper wrapper) {
      return isLocal(wrapper.getRequest());
    }
    String host = String.valueOf(request.getServerName());
    return LOOPBACK.matcher(String.valueOf(request.getRemoteAddr())).matches()
        && (LOCAL_HOST_NAME.matcher(host).matches() || LOOPBACK.matcher(host).matches())
        && request instanceof HttpServletRequest http
        && Collections.list(http.getHeaderNames()).stream()
            .noneMatch(FORWARDING_HEADER.asMatchPredicate());
  }
}
