package dev.vardump.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vardump.capture.RootValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.page.Blocks;
import dev.vardump.page.Markup;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** The "Request" section of the exception page. Reading a request creates no session. */
final class RequestDetails {
  private static final String BASIC = "Basic ";

  private final HttpServletRequest request;
  private final Redactor redactor;
  private final Supplier<Tree> values;

  /** Captures the request's values, and collects its secrets in the session. */
  RequestDetails(HttpServletRequest request, CaptureSession session) {
    this.request = request;
    this.redactor = session.redactor();
    Map<String, Supplier<Map<?, ?>>> parts = new LinkedHashMap<>();
    parts.put("pathVariables", this::pathVariables);
    parts.put("parameters", this::parameters);
    parts.put("headers", this::headers);
    parts.put("cookies", () -> cookies(session));
    parts.put("session", this::sessionAttributes);
    List<RootValue> roots = new ArrayList<>();
    parts.forEach((name, reader) -> read(name, reader, roots));
    values = session.capture(roots);
  }

  /** Collects a request's secrets for a page that does not show the request itself. */
  static void collectSecrets(HttpServletRequest request, CaptureSession session) {
    var unused = new RequestDetails(request, session);
  }

  /** A container throws if it cannot parse the parameters, or if the session was invalidated. */
  private static void read(String name, Supplier<Map<?, ?>> reader, List<RootValue> roots) {
    try {
      Map<?, ?> entries = reader.get();
      if (!entries.isEmpty()) {
        roots.add(new RootValue(name, Collections.unmodifiableMap(entries), true));
      }
    } catch (RuntimeException unreadable) {
      roots.add(new RootValue(name, ViewImpl.failure(unreadable), true));
    }
  }

  private Map<?, ?> pathVariables() {
    return SpringInternals.pathVariablesOf(request) instanceof Map<?, ?> variables
        ? variables
        : Map.of();
  }

  private Map<?, ?> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    request
        .getParameterMap()
        .forEach(
            (name, given) -> {
              parameters.put(name, oneOrMany(List.of(given)));
              // A typed password is masked in messages however short it is.
              Stream.of(given)
                  .filter(redactor.policy().ofKey(name)::masks)
                  .forEach(redactor::addEvaluated);
            });
    return parameters;
  }

  private Map<?, ?> headers() {
    Map<String, Object> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : Collections.list(request.getHeaderNames())) {
      List<String> given = Collections.list(request.getHeaders(name));
      headers.put(name, oneOrMany(given));
      if (name.equalsIgnoreCase("Authorization")) {
        given.forEach(this::collectCredentials);
      }
    }
    return headers;
  }

  /** The application may quote the credentials without their scheme, or the decoded password. */
  private void collectCredentials(String authorization) {
    String credentials = authorization.substring(authorization.indexOf(' ') + 1).strip();
    redactor.add(credentials);
    if (authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
      try {
        String decoded = new String(Base64.getDecoder().decode(credentials), UTF_8);
        redactor.addEvaluated(decoded.substring(decoded.indexOf(':') + 1));
      } catch (IllegalArgumentException notBase64) {
        // Then the application cannot have decoded it either.
      }
    }
  }

  /** A cookie's value is masked elsewhere only if its name is a secret's or it looks like a key. */
  private Map<?, ?> cookies(CaptureSession session) {
    Map<String, Object> cookies = new TreeMap<>();
    Cookie[] sent = request.getCookies();
    for (Cookie cookie : sent == null ? new Cookie[0] : sent) {
      session.collect("cookie", cookie.getValue());
      session.collect(cookie.getName(), cookie.getValue());
      cookies.put(
          cookie.getName(), redactor.policy().redacts() ? ViewImpl.SECRET : cookie.getValue());
    }
    return cookies;
  }

  private Map<?, ?> sessionAttributes() {
    HttpSession session =
        SpringInternals.springSessionOf(request) instanceof HttpSession springSession
            ? springSession
            : request.getSession(false);
    Map<String, @Nullable Object> attributes = new TreeMap<>();
    if (session != null) {
      redactor.add(session.getId());
      for (String name : Collections.list(session.getAttributeNames())) {
        attributes.put(name, session.getAttribute(name));
      }
    }
    return attributes;
  }

  private static Object oneOrMany(List<String> values) {
    return values.size() == 1 ? values.get(0) : values;
  }

  /** Returns the method and path, as in {@code GET /orders/7}. */
  String summary() {
    return request.getMethod() + " " + path();
  }

  private String path() {
    return redactor.remark(redactor.maskMessage(request.getRequestURI()), Redactor.Scope.VALUE);
  }

  Markup html(Settings settings, HtmlPageState page) {
    Map<String, Markup> facts = new LinkedHashMap<>();
    facts.put("Method", Markup.text(request.getMethod()));
    facts.put("Path", Markup.text(path()));
    facts.put("Handler", Markup.text(describe(SpringInternals.handlerOf(request))));
    String dump = HtmlRenderer.render(values.get(), settings.with(Option.OPEN_DEPTH, 1), page);
    return Blocks.section("Request", Blocks.facts(facts), new Markup(dump));
  }

  private static String describe(@Nullable Object handler) {
    if (handler instanceof HandlerMethod method) {
      return method.getBeanType().getSimpleName()
          + "."
          + method.getMethod().getName()
          + Stream.of(method.getMethod().getParameterTypes())
              .map(Class::getSimpleName)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return handler == null ? "" : handler.getClass().getName();
  }
}
