package dev.vardump.spring;

import static dev.vardump.page.Markup.element;

import dev.vardump.caller.Caller;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.page.Markup;
import dev.vardump.print.PrintListener;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.session.CaptureSession;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.tree.Tree;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * What a request has printed with {@code Dump.p}, including the requests that redirected to it.
 *
 * <p>Each value is captured when it is printed, and masked when the page is written. The page uses
 * the same {@link #session}, so a secret that appears anywhere in it is masked everywhere. The
 * methods are synchronized because a browser can follow a redirect before its request has ended.
 */
final class RequestDumps extends PrintListener implements ErrorExplanation.PageOutput {
  private static final int MAX_DUMPS = 50;

  private record Printed(Supplier<Tree> tree, Settings settings, @Nullable StackFrame caller) {}

  private final CaptureRules applicationRules;
  private final CaptureSession session;
  private final List<Printed> dumps = new ArrayList<>();
  private int omitted;
  private int countBeforeRedirect;

  RequestDumps(CaptureRules applicationRules) {
    this.applicationRules = applicationRules;
    this.session = new CaptureSession(applicationRules);
  }

  CaptureSession session() {
    return session;
  }

  /** An explanation is masked as soon as it is made, so the request's secrets are needed first. */
  @Override
  public synchronized CaptureSession sessionForExplanation() {
    if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
      RequestDetails.collectSecrets(current.getRequest(), session);
    }
    return session;
  }

  @Override
  protected synchronized void printed(List<RootValue> values, CaptureRules rules, Caller caller) {
    if (dumps.size() == MAX_DUMPS) {
      omitted++;
      return;
    }
    CaptureRules forPage = withApplicationMasking(rules);
    dumps.add(new Printed(session.capture(values, forPage), forPage.settings(), caller.frame()));
  }

  /** Spring properties do not apply to {@code Dump.p}, but a page must hide what they hide. */
  private CaptureRules withApplicationMasking(CaptureRules rules) {
    Settings application = applicationRules.settings();
    Settings settings = rules.settings();
    boolean changed = application.get(Option.REDACT) && !settings.get(Option.REDACT);
    settings = changed ? settings.with(Option.REDACT, true) : settings;
    for (Option<List<String>> option : List.of(Option.REDACT_KEYS, Option.IGNORE_KEYS)) {
      List<String> names = settings.get(option);
      if (!names.containsAll(application.get(option))) {
        changed = true;
        settings =
            settings.with(
                option, Stream.concat(names.stream(), application.get(option).stream()).toList());
      }
    }
    return changed ? rules.with(settings) : rules;
  }

  /** Returns the number of calls of {@code Dump.p} that no page has shown yet. */
  synchronized int count() {
    return dumps.size() + omitted;
  }

  /** Notes that the request redirects. Its secrets stay masked on the page that follows. */
  synchronized void redirectedBy(HttpServletRequest request) {
    RequestDetails.collectSecrets(request, session);
    countBeforeRedirect = dumps.size();
  }

  /**
   * Returns the dumps as HTML, each under its file and line, and forgets them. Every secret of the
   * page must have been collected by then.
   */
  synchronized Markup drain(HtmlPageState page) {
    Settings application = applicationRules.settings();
    SourceLookup sources = new SourceLookup(application);
    List<Markup> parts = new ArrayList<>();
    long room =
        application.get(Option.PAGE_MAX) == 0 ? Long.MAX_VALUE : application.get(Option.PAGE_MAX);
    int shown = 0;
    for (; shown < dumps.size() && room > 0; shown++) {
      Printed dump = dumps.get(shown);
      Settings settings = dump.settings.with(Option.THEME, application.get(Option.THEME));
      String html = HtmlRenderer.render(dump.tree.get(), settings, page);
      room -= html.length();
      parts.add(
          element(
              "div.vd-origin",
              dump.caller == null
                  ? Markup.EMPTY
                  : sources.locationOf(dump.caller).html(application),
              Markup.text(shown < countBeforeRedirect ? " (before the redirect)" : "")));
      parts.add(new Markup(html));
    }
    if (shown < count()) {
      parts.add(element("div.vd-origin", (count() - shown) + " more in the log"));
    }
    dumps.clear();
    omitted = 0;
    countBeforeRedirect = 0;
    return Markup.join(parts);
  }
}
