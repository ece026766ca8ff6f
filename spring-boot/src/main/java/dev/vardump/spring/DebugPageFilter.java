package dev.vardump.spring;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.option.table.Settings;
import dev.vardump.page.RenderedPage;
import dev.vardump.print.PrintListener;
import dev.vardump.render.html.FragmentRequest;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ErrorLog;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows the template error page, the exception page and the panel to the requests that may see
 * them.
 *
 * <p>An exception that is not a template's is rethrown, so that the container logs it and chooses
 * an error page as usual. The exception page is sent only if that choice is Boot's default.
 */
final class DebugPageFilter implements Filter {
  // These carry state to a request's next dispatch. Template dumps skip names with "::" in them.
  private static final String DUMPS_ATTRIBUTE = "vardump::dumps";
  private static final String PAGE_ATTRIBUTE = "vardump::exceptionPage";

  /** These headers describe the page that failed, and not the page that replaces it. */
  private static final Pattern PAGE_HEADERS =
      Pattern.compile(
          "(?i)content-.*|transfer-encoding|etag|last-modified|expires|cache-control|location|refresh");

  private final PageSettings settings;
  private final ErrorLog errors;
  private final Supplier<Dumper> dumper;
  private final @Nullable String defaultErrorPath;
  private final RedirectedDumps redirected = new RedirectedDumps();

  DebugPageFilter(
      PageSettings settings,
      ErrorLog errors,
      Supplier<Dumper> dumper,
      @Nullable String defaultErrorPath) {
    this.settings = settings;
    this.errors = errors;
    this.dumper = dumper;
    this.defaultErrorPath = defaultErrorPath;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!(request instanceof HttpServletRequest httpRequest
        && response instanceof HttpServletResponse httpResponse)) {
      chain.doFilter(request, response);
    } else if (request.getAttribute(PAGE_ATTRIBUTE) instanceof RenderedPage page
        && isDefaultErrorDispatch(httpRequest)
        && !response.isCommitted()) {
      send(page, httpResponse);
    } else {
      new Dispatch(httpRequest, httpResponse).run(chain);
    }
  }

  private Settings options() {
    return DumperAccess.rulesOf(dumper.get()).settings();
  }

  private boolean isDefaultErrorDispatch(HttpServletRequest request) {
    return request.getDispatcherType() == DispatcherType.ERROR
        && defaultErrorPath != null
        && request.getRequestURI().endsWith(defaultErrorPath);
  }

  /** One pass of a request through the filter. Asynchronous and failed requests make several. */
  private final class Dispatch {
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final boolean showsTemplateErrors;

    /** Null if this request may see neither the exception page nor the panel. */
    private final @Nullable RequestDumps dumps;

    /** The id of the redirect whose dumps this request took over, if it did. */
    private @Nullable String redirectId;

    Dispatch(HttpServletRequest request, HttpServletResponse response) {
      this.request = request;
      this.response = response;
      showsTemplateErrors =
          request.getDispatcherType() != DispatcherType.ERROR
              && settings.errorPage().includes(request);
      dumps = settings.exceptionPage().includes(request) ? findDumps() : null;
    }

    private RequestDumps findDumps() {
      if (request.getAttribute(DUMPS_ATTRIBUTE) instanceof RequestDumps ofEarlierDispatch) {
        return ofEarlierDispatch;
      }
      String id = RedirectedDumps.idOf(request);
      RequestDumps found = redirected.take(id);
      redirectId = found == null ? null : id;
      found = found == null ? new RequestDumps(DumperAccess.rulesOf(dumper.get())) : found;
      request.setAttribute(DUMPS_ATTRIBUTE, found);
      return found;
    }

    void run(FilterChain chain) throws IOException, ServletException {
      RedirectedDumps.Response redirects =
          dumps != null && settings.panel()
              ? redirected.new Response(request, response, dumps)
              : null;
      BufferedHtmlResponse buffered =
          dumps != null || showsTemplateErrors
              ? new BufferedHtmlResponse(
                  request, redirects == null ? response : redirects, this::hasPanel)
              : null;
      PrintListener outerListener = PrintListener.install(dumps);
      if (isFragmentRequest()) {
        FragmentRequest.begin();
      }
      try {
        chain.doFilter(request, buffered == null ? response : buffered);
        if (redirects != null && redirects.keepDumpsIfRedirecting()) {
          redirectId = null;
        } else if (buffered != null && hasPanel() && buffered.acceptsPanel()) {
          addPanel(buffered);
        }
      } catch (IOException | ServletException | RuntimeException | Error thrown) {
        if (!answer(thrown, buffered)) {
          throw thrown;
        }
      } finally {
        FragmentRequest.end();
        PrintListener.install(outerListener);
        if (redirectId != null && dumps != null && dumps.count() > 0) {
          // This response was not a page, so the dumps wait for the browser's next one.
          redirected.put(redirectId, dumps);
        }
        if (buffered != null) {
          buffered.release();
        }
      }
    }

    /** Whether htmx or Turbo asks for HTML to swap into a page that is already loaded. */
    private boolean isFragmentRequest() {
      return request.getHeader("HX-Request") != null
          || request.getHeader("Turbo-Frame") != null
          || String.valueOf(request.getHeader("Accept")).contains("turbo-stream");
    }

    private boolean hasPanel() {
      return settings.panel()
          && dumps != null
          && dumps.count() > 0
          && !request.getMethod().equals("HEAD")
          && !request.isAsyncStarted()
          && request.getHeader("HX-Request") == null
          && request.getHeader("Turbo-Frame") == null
          && request.getHeader("X-Requested-With") == null;
    }

    private void addPanel(BufferedHtmlResponse buffered) {
      RequestDumps shown = Objects.requireNonNull(dumps);
      String panel = tryToWrite(() -> Panel.html(shown, options(), request, response));
      if (panel != null) {
        buffered.insertAtEndOfBody(panel);
        response.setHeader("Cache-Control", "no-store");
      }
    }

    /** Sends or prepares the page for an exception, and returns whether it was sent. */
    private boolean answer(Throwable thrown, @Nullable BufferedHtmlResponse buffered)
        throws IOException {
      ErrorExplanation explanation = errors.explain(thrown);
      if (buffered == null || response.isCommitted()) {
        return false;
      }
      if (explanation != null && showsTemplateErrors) {
        RenderedPage page =
            tryToWrite(
                () -> TemplateErrorPage.render(explanation, thrown, request, dumps, options()));
        if (page != null) {
          // The container would have logged the exception.
          System.getLogger("dev.vardump").log(Level.ERROR, "A template failed.", thrown);
          buffered.discard();
          send(page, response);
        }
        return page != null;
      }
      if (dumps != null && defaultErrorPath != null) {
        buffered.discard();
        request.setAttribute(
            PAGE_ATTRIBUTE,
            tryToWrite(() -> new ExceptionPage(thrown, request, dumps, dumper.get()).render()));
      }
      return false;
    }
  }

  /** A failure in Vardump's own HTML must not replace the application's response or exception. */
  private static <T> @Nullable T tryToWrite(Supplier<T> html) {
    try {
      return html.get();
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      System.getLogger("dev.vardump")
          .log(Level.WARNING, "Vardump could not write its page.", failure);
      return null;
    }
  }

  private static void send(RenderedPage page, HttpServletResponse response) throws IOException {
    Map<String, List<String>> kept = new LinkedHashMap<>();
    for (String name : response.getHeaderNames()) {
      if (!PAGE_HEADERS.matcher(name).matches()) {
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
