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

/**
 * The output format in force at a {@code <@dump>} call. FreeMarker does not escape what a directive
 * writes, so the dump must.
 */
record CallOutputFormat(OutputFormat format) {

  static CallOutputFormat at(DirectiveCallPlace place, Environment environment)
      throws TemplateException {
    OutputFormat declared = place.getTemplate().getOutputFormat();
    // A macro library often has no output format, and then writes in the main template's.
    OutputFormat outer =
        declared instanceof UndefinedOutputFormat
            ? environment.getMainTemplate().getOutputFormat()
            : declared;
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
      return new CallOutputFormat(
          name.isEmpty() ? outer : environment.getConfiguration().getOutputFormat(whole));
    } catch (UnregisteredOutputFormatException | IllegalArgumentException unknownFormat) {
      return new CallOutputFormat(outer);
    }
  }

  OutputContext context() {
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

  /** Writes a dump. RTF and custom markup formats get text, escaped by their own rules. */
  void write(String dump, Environment environment) throws TemplateException, IOException {
    Writer out = environment.getOut();
    if (context() == OutputContext.TEXT && format instanceof MarkupOutputFormat<?> markup) {
      markup.output(dump, out);
    } else if (context() == OutputContext.HTML || context() == OutputContext.XML) {
      out.write(
          CompressGuard.isCompressing(environment)
              ? CompressGuard.withSpacesAsEntities(dump)
              : dump);
    } else {
      CompressGuard.writeUncompressed(out, dump);
    }
  }
}
