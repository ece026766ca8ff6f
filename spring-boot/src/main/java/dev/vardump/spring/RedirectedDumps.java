package dev.vardump.spring;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the dumps of requests that redirected, until the same browser loads its next page. A cookie
 * with a random id identifies the browser, so no session is needed and no other client can get
 * them.
 */
final class RedirectedDumps {
  private static final String COOKIE = "vardump-redirect";
  private static final int COOKIE_SECONDS = 120;

  /** A browser follows a redirect at once, so few are waiting. The oldest is dropped first. */
  private static final int MAX_WAITING = 16;

  private final Map<String, RequestDumps> waiting = new LinkedHashMap<>();

  /** Returns the id that the browser got with its last redirect, or null. */
  static @Nullable String idOf(HttpServletRequest request) {
    Cookie[] cookies = request.getCookies();
    for (int i = 0; cookies != null && i < cookies.length; i++) {
      if (cookies[i].getName().equals(COOKIE)) {
        // The JDK's HTTP client quotes the value, and Servlet 6.1 keeps the quotes.
        return cookies[i].getValue().replace("\"", "");
      }
    }
    return null;
  }

  synchronized @Nullable RequestDumps take(@Nullable String id) {
    return waiting.remove(id);
  }

  synchronized void put(String id, RequestDumps dumps) {
    waiting.put(id, dumps);
    if (waiting.size() > MAX_WAITING) {
      waiting.remove(waiting.keySet().iterator().next());
    }
  }

  /**
   * Notices a redirect while the cookie can still be set, since sending one commits the response.
   */
  final class Response extends HttpServletResponseWrapper {
    private final HttpServletRequest request;
    private final RequestDumps dumps;
    private boolean kept;

    Response(HttpServletRequest request, HttpServletResponse response, RequestDumps dumps) {
      super(response);
      this.request = request;
      this.dumps = dumps;
    }

    @Override
    public void sendRedirect(String location) throws IOException {
      keepDumps();
      super.sendRedirect(location);
    }

    @Override
    public void setStatus(int status) {
      super.setStatus(status);
      var unused = keepDumpsIfRedirecting();
    }

    /** Returns whether the dumps are being kept for the next page. */
    boolean keepDumpsIfRedirecting() {
      if (getStatus() / 100 == 3 && getStatus() != SC_NOT_MODIFIED) {
        keepDumps();
      }
      return kept;
    }

    private void keepDumps() {
      if (!kept && dumps.count() > 0 && !isCommitted()) {
        kept = true;
        dumps.redirectedBy(request);
        String id = UUID.randomUUID().toString();
        put(id, dumps);
        addHeader(
            "Set-Cookie",
            COOKIE + "=" + id + "; Max-Age=" + COOKIE_SECONDS + "; Path=/; HttpOnly; SameSite=Lax");
      }
    }
  }
}
