package dev.vardump.thymeleaf.dialect;

import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.OutputContext;
import dev.vardump.template.PageDumps;
import dev.vardump.template.TemplateDump;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The {@code #dump} expression object, with a method for each format. Thymeleaf escapes the results
 * like any other string.
 */
public final class DumpExpressionObject {
  final PageDumps page = new PageDumps(PathSyntax.THYMELEAF);
  private final IExpressionContext context;
  private final DumpSwitch dumps;

  DumpExpressionObject(IExpressionContext context, DumpSwitch dumps) {
    this.context = context;
    this.dumps = dumps;
  }

  public String text(@Nullable Object value) {
    return text(value, "");
  }

  public String text(@Nullable Object value, String options) {
    return dump("text", value, options);
  }

  public String ansi(@Nullable Object value) {
    return ansi(value, "");
  }

  public String ansi(@Nullable Object value, String options) {
    return dump("ansi", value, options);
  }

  public String html(@Nullable Object value) {
    return html(value, "");
  }

  public String html(@Nullable Object value, String options) {
    return dump("html", value, options);
  }

  public String json(@Nullable Object value) {
    return json(value, "");
  }

  public String json(@Nullable Object value, String options) {
    return dump("json", value, options);
  }

  public String brief(@Nullable Object value) {
    return brief(value, "");
  }

  public String brief(@Nullable Object value, String options) {
    return dump("brief", value, options);
  }

  public String hex(@Nullable Object text) {
    return dump("hex", text, "");
  }

  public String dec(@Nullable Object text) {
    return dump("dec", text, "");
  }

  public String oct(@Nullable Object text) {
    return dump("oct", text, "");
  }

  public String bin(@Nullable Object text) {
    return dump("bin", text, "");
  }

  public String codes(@Nullable Object text) {
    return dump("codes", text, "");
  }

  public String names(@Nullable Object text) {
    return dump("names", text, "");
  }

  public String quote(@Nullable Object text) {
    return dump("quote", text, "");
  }

  private String dump(String format, @Nullable Object value, String written) {
    ITemplateContext template = context instanceof ITemplateContext running ? running : null;
    if (!dumps.shows(
        template == null ? "an expression" : template.getTemplateData().getTemplate())) {
      return "";
    }
    // The options string may be built from data, so nothing in it is evaluated.
    OptionListParser options = new OptionListParser(text -> text);
    options.addAll(written);
    options.add("format", format);
    // JSON is inlined unescaped, where a </script> in it would end the script.
    boolean inScript = template != null && template.getTemplateMode() == TemplateMode.JAVASCRIPT;
    OutputContext output =
        inScript && format.equals("json") ? OutputContext.JSON : OutputContext.TEXT;
    TemplateDump dump = options.begin(dumps, output, page);
    dump.add(null, value);
    return dump.write();
  }
}
