package dev.vardump.spring;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.regex.Pattern;

/** Who is shown the error page: the values of {@code vardump.error-page}. */
enum Audience {
  LOCAL,
  ALWAYS,
  NEVER;

  private static final Pattern LOOPBACK =
      Pattern.compile("127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
  private static final Pattern LOCAL_NAME = Pattern.compile("(?i)([\\w.-]+\\.)?localhost\\.?");
  private static final Pattern FORWARDING =
      Pattern.compile("(?i).*(forwarded|(real|client|connecting)-ip).*|via");
  private static final Pattern HTML =
      Pattern.compile(
          "(?i)(^|,)\\s*(text/html|application/xhtml\\+xml)\\s*+(?![^,]*;\\s*q=0(\\.0*)?\\s*(,|$))");

  /** Whether this request may have the page, and asks for HTML. */
  boolean includes(HttpServletRequest request) {
    String accepted = request.getHeader("Accept");
    return accepted != null
        && HTML.matcher(accepted).find()
        && (this == ALWAYS || (this == LOCAL && isLocal(request)));
  }

  private static boolean isLocal(ServletRequest request) {
    // Spring's filter for forwarding headers hides them, and believes the address in them.
    if (request instanceof ServletRequestWrapper wrapper) {
      return isLocal(wrapper.getRequest());
    }
    String host = String.valueOf(request.getServerName());
    return LOOPBACK.matcher(String.valueOf(request.getRemoteAddr())).matches()
        && (LOCAL_NAME.matcher(host).matches() || LOOPBACK.matcher(host).matches())
        && request instanceof HttpServletRequest http
        && Collections.list(http.getHeaderNames()).stream()
            .noneMatch(FORWARDING.asMatchPredicate());
  }
}
