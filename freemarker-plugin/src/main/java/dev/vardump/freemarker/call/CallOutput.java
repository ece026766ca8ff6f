package dev.vardump.freemarker.call;

import dev.vardump.freemarker.internals.SyntaxNode;
import dev.vardump.template.OutputContext;
import freemarker.core.CSSOutputFormat;
import freemarker.core.DirectiveCallPlace;
import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.JSONOutputFormat;
import freemarker.core.JavaScriptOutputFormat;
import freemarker.core.MarkupOutputFormat;
import freemarker.core.OutputFormat;
import freemarker.core.UndefinedOutputFormat;
import freemarker.core.UnregisteredOutputFormatException;
import freemarker.core.XHTMLOutputFormat;
import freemarker.core.XMLOutputFormat;
import freemarker.template.TemplateException;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.io.Writer;

/** The kind of output that a call stands in. FreeMarker escapes nothing that a directive writes. */
record CallOutput(OutputFormat format) {

  static CallOutput at(DirectiveCallPlace place, Environment environment) throws TemplateException {
    OutputFormat own = place.getTemplate().getOutputFormat();
    // A library of macros often has no format of its own, and serves that of the page.
    OutputFormat outer =
        own instanceof UndefinedOutputFormat
            ? environment.getMainTemplate().getOutputFormat()
            : own;
    String name = "";
    for (SyntaxNode block : new SyntaxNode(place).enclosingOutputFormats()) {
      // "{RTF}" means RTF inside whatever is around the block.
      if ((name.isEmpty() || name.startsWith("{"))
          && block.evaluate(environment) instanceof TemplateScalarModel written) {
        name = written.getAsString() + name;
      }
    }
    try {
      String whole = name.startsWith("{") ? outer.getName() + name : name;
      return new CallOutput(
          name.isEmpty() ? outer : environment.getConfiguration().getOutputFormat(whole));
    } catch (UnregisteredOutputFormatException | IllegalArgumentException notByThatName) {
      return new CallOutput(outer);
    }
  }

  OutputContext destination() {
    if (format instanceof HTMLOutputFormat
        || format instanceof XHTMLOutputFormat
        || format instanceof UndefinedOutputFormat) {
      return OutputContext.HTML;
    } else if (format instanceof XMLOutputFormat) {
      return OutputContext.XML;
    } else if (format instanceof JavaScriptOutputFormat) {
      return OutputContext.JAVASCRIPT;
    } else if (format instanceof CSSOutputFormat) {
      return OutputContext.CSS;
    }
    return format instanceof JSONOutputFormat ? OutputContext.JSON : OutputContext.TEXT;
  }

  /** RTF and an application's own kinds of markup get text, escaped by their own rules. */
  void write(String dump, Environment environment) throws TemplateException, IOException {
    Writer out = environment.getOut();
    if (destination() == OutputContext.TEXT && format instanceof MarkupOutputFormat<?> markup) {
      markup.output(dump, out);
    } else if (destination() == OutputContext.HTML || destination() == OutputContext.XML) {
      out.write(
          CompressGuard.isAround(environment) ? CompressGuard.withSpacesAsEntities(dump) : dump);
    } else {
      CompressGuard.writePast(out, dump);
    }
  }
}
