package dev.vardump.spring;

import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ErrorLog;
import dev.vardump.template.error.ExplanationPage;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers a template's failure with its explanation, for those who may see it. */
final class ErrorPageFilter implements Filter {
  /** These were about the page that failed. */
  private static final Pattern OF_THE_PAGE =
      Pattern.compile(
          "(?i)content-.*|transfer-encoding|etag|last-modified|expires|cache-control|location|refresh");

  private final ErrorLog errors;
  private final Audience audience;

  ErrorPageFilter(ErrorLog errors, Audience audience) {
    this.errors = errors;
    this.audience = audience;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    BufferedHtmlResponse held =
        request instanceof HttpServletRequest asked
                && response instanceof HttpServletResponse answer
                && audience.includes(asked)
            ? new BufferedHtmlResponse(answer)
            : null;
    try {
      chain.doFilter(request, held == null ? response : held);
    } catch (IOException | ServletException | RuntimeException thrown) {
      ErrorExplanation explanation = errors.explain(thrown);
      ExplanationPage page =
          explanation == null || held == null || response.isCommitted()
              ? null
              : pageOf(explanation);
      if (page == null || held == null) {
        throw thrown;
      }
      // The container would have logged it.
      System.getLogger("dev.vardump").log(System.Logger.Level.ERROR, "A template failed.", thrown);
      held.resetBuffer();
      show(page, (HttpServletResponse) response);
    } finally {
      if (held != null) {
        held.release();
      }
    }
  }

  private static @Nullable ExplanationPage pageOf(ErrorExplanation explanation) {
    try {
      return explanation.page();
    } catch (RuntimeException | StackOverflowError theOriginalMattersMore) {
      return null;
    }
  }

  private static void show(ExplanationPage page, HttpServletResponse response) throws IOException {
    Map<String, List<String>> kept = new LinkedHashMap<>();
    for (String name : response.getHeaderNames()) {
      if (!OF_THE_PAGE.matcher(name).matches()) {
        kept.put(name, List.copyOf(response.getHeaders(name)));
      }
    }
    response.reset();
    kept.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
    response.setContentType("text/html;charset=UTF-8");
    response.setHeader("Content-Security-Policy", page.policy());
    response.setHeader("Cache-Control", "no-store");
    response.getOutputStream().write(page.html().getBytes(StandardCharsets.UTF_8));
  }
}
