package dev.vardump.spring;

import static dev.vardump.page.Markup.element;

import dev.vardump.Dumper;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import dev.vardump.page.RenderedPage;
import dev.vardump.render.Section;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The page for an unhandled exception. The constructor reads every value and collects its secrets,
 * and {@link #render} then masks and writes them.
 */
final class ExceptionPage {
  private static final int MAX_MESSAGE_LENGTH = 10_000;
  private static final int MAX_FRAMES_WITH_SOURCE = 20;
  private static final int FRAMES_UNFOLDED = 2;
  private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");

  /** The page has other places for these fields of an exception. */
  private static final View OWN_FIELDS =
      View.standard()
          .withoutField("message")
          .withoutField("stackTrace")
          .withoutField("cause")
          .withoutField("suppressed");

  private final Settings settings;
  private final RequestDumps dumps;
  private final Redactor redactor;
  private final SourceLookup sources;
  private final ExceptionTrace trace;
  private final RequestDetails request;
  private final IdentityHashMap<Throwable, String> messages = new IdentityHashMap<>();
  private final Map<StackTraceElement, FrameSource> frames = new LinkedHashMap<>();
  private final Supplier<Tree> fields;

  ExceptionPage(Throwable thrown, HttpServletRequest request, RequestDumps dumps, Dumper dumper) {
    this.settings = DumperAccess.rulesOf(dumper).settings();
    this.dumps = dumps;
    this.redactor = dumps.session().redactor();
    this.sources = new SourceLookup(settings);
    this.trace = new ExceptionTrace(thrown, sources);
    this.request = new RequestDetails(request, dumps.session());
    trace.withSuppressed().forEach(each -> messages.put(each, messageOf(each)));
    messages.values().forEach(redactor::collectFromMessage);
    trace.userFrames().stream()
        .limit(MAX_FRAMES_WITH_SOURCE)
        .forEach(frame -> frames.put(frame, new FrameSource(frame, sources)));
    frames.values().forEach(frame -> frame.collectSecrets(redactor));
    List<RootValue> exceptions = new ArrayList<>();
    for (Throwable each : trace.rootFirst()) {
      String label = exceptions.isEmpty() ? "e" : "wrapper" + exceptions.size();
      exceptions.add(new RootValue(label, each, true));
    }
    Dumper withoutTraces = dumper.withFilter(messages::containsKey, each -> OWN_FIELDS);
    fields = dumps.session().capture(exceptions, DumperAccess.rulesOf(withoutTraces));
  }

  private static String messageOf(Throwable thrown) {
    try {
      return Objects.toString(thrown.getMessage(), "");
    } catch (RuntimeException | StackOverflowError brokenOverride) {
      return "<getMessage threw " + brokenOverride.getClass().getSimpleName() + ">";
    }
  }

  RenderedPage render() {
    Throwable root = trace.rootFirst().get(0);
    HtmlDocument page = new HtmlDocument(simpleName(root) + " at " + request.summary());
    page.header(
        "Unhandled exception in " + request.summary(),
        simpleName(root),
        Blocks.message(maskedMessage(root)));
    List<StackTraceElement> userFrames = List.copyOf(frames.keySet());
    if (userFrames.isEmpty()) {
      page.add(Blocks.note("None of your own code is on the stack."));
    } else {
      StackTraceElement top = userFrames.get(0);
      Markup caption = Markup.join(List.of(location(top), Markup.text(" in " + method(top))));
      page.add(source(top, caption));
    }
    return page.add(
            Blocks.section("Exception's fields", ownFields(page)),
            Blocks.section("Wrapped by", wrappers()),
            Blocks.section("Printed with Dump.p", dumps.drain(page.dumps())),
            Blocks.section("Called from", callers(userFrames)),
            request.html(settings, page.dumps()),
            trace.html(this::describe, settings))
        .footer(
            "Shown by Vardump, as vardump.exception-page allows. The exception is also in the log.")
        .render();
  }

  private Markup ownFields(HtmlDocument page) {
    Tree tree = fields.get();
    List<Tree.Root> withFields =
        tree.roots().stream()
            .filter(root -> root.value() instanceof Node.Branch branch && branch.count() > 0)
            .toList();
    List<Section> sections = List.of(new Section(null, withFields));
    return withFields.isEmpty()
        ? Markup.EMPTY
        : new Markup(HtmlRenderer.render(tree, sections, settings, page.dumps()));
  }

  private Markup wrappers() {
    List<Markup> rows = new ArrayList<>();
    for (Throwable wrapper : trace.rootFirst().subList(1, trace.rootFirst().size())) {
      String message = maskedMessage(wrapper);
      Markup label =
          Markup.join(
              List.of(
                  element("b", simpleName(wrapper)),
                  Markup.text(message.isEmpty() ? "" : ": " + message)));
      rows.add(Blocks.row(label, Markup.EMPTY, false));
    }
    return Blocks.rows(rows);
  }

  private Markup callers(List<StackTraceElement> userFrames) {
    List<Markup> rows = new ArrayList<>();
    for (int i = 1; i < userFrames.size(); i++) {
      StackTraceElement frame = userFrames.get(i);
      Markup label = Markup.text(method(frame));
      rows.add(
          Blocks.row(label, location(frame), i <= FRAMES_UNFOLDED, source(frame, Markup.EMPTY)));
    }
    return Blocks.rows(rows);
  }

  private Markup source(StackTraceElement frame, Markup caption) {
    return Objects.requireNonNull(frames.get(frame)).html(caption, redactor);
  }

  private Markup location(StackTraceElement frame) {
    return sources.locationOf(frame).html(settings);
  }

  private static String method(StackTraceElement frame) {
    String className = frame.getClassName();
    String simpleName = className.substring(className.lastIndexOf('.') + 1);
    Matcher lambda = LAMBDA.matcher(frame.getMethodName());
    return lambda.matches()
        ? simpleName + "." + lambda.group(1) + " (lambda)"
        : simpleName + "." + frame.getMethodName();
  }

  private static String simpleName(Throwable thrown) {
    return TypeName.of(thrown.getClass()).simple();
  }

  private String describe(Throwable thrown) {
    String message = maskedMessage(thrown);
    return thrown.getClass().getName() + (message.isEmpty() ? "" : ": " + message);
  }

  private String maskedMessage(Throwable thrown) {
    String message = redactor.maskMessage(messages.getOrDefault(thrown, ""));
    int excess = message.length() - MAX_MESSAGE_LENGTH;
    return excess <= 0
        ? message
        : message.substring(0, MAX_MESSAGE_LENGTH) + TruncationMark.of(excess, "char");
  }
}
