package dev.vardump.freemarker.error;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.FreeMarkerInternals.Frame;
import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import dev.vardump.freemarker.internals.SyntaxNode;
import dev.vardump.template.error.ErrorLocation;
import freemarker.core.Environment;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The instructions that were running when a template failed, up to the last one that the user can
 * fix. A failure inside a library's macro, or in passing arguments to any macro, is the call's.
 */
final class CallStack {
  private final List<SyntaxNode> all;
  private final TemplateException error;
  private final int blamedIndex;
  private final Frame frame;

  CallStack(Environment environment, TemplateException error) {
    this.all = FreeMarkerInternals.runningInstructions(environment);
    this.error = error;
    TemplateFiles files = new TemplateFiles(environment.getConfiguration());
    int index = all.size() - 1;
    // A macro is the last instruction while its arguments are checked and its defaults evaluated.
    boolean inArguments =
        all.get(index).definition() != null && error.getBlamedExpressionString() == null;
    int macros = 0;
    while (index > 0
        && (inArguments
            || files.isLibrary(all.get(index).template(), environment.getMainTemplate()))) {
      SyntaxNode skipped = all.get(index--);
      macros += skipped.definition() != null ? 1 : skipped.is(InternalClass.NESTED) ? -1 : 0;
      inArguments = false;
    }
    Frame blamedFrame = Frame.current(environment);
    for (int i = 0; i < macros; i++) {
      blamedFrame = blamedFrame.caller();
    }
    this.blamedIndex = index;
    this.frame = blamedFrame;
  }

  SyntaxNode blamedInstruction() {
    return all.get(blamedIndex);
  }

  /** Returns the variables that the blamed instruction can see. */
  Frame frame() {
    return frame;
  }

  /** Whether the error was raised inside something that the blamed instruction called. */
  boolean failedInCallee() {
    return blamedIndex < all.size() - 1;
  }

  ErrorLocation location() {
    SyntaxNode blamed = blamedInstruction();
    Template template = blamed.template();
    if (template == null) {
      return new ErrorLocation(nameOf(blamed), blamed.line(), List.of(), trail());
    }
    Integer line = error.getLineNumber();
    boolean useErrorsLine =
        !failedInCallee()
            && Objects.equals(error.getTemplateSourceName(), template.getSourceName());
    return new ErrorLocation(
        nameOf(blamed),
        line != null && useErrorsLine ? line : blamed.line(),
        FreeMarkerInternals.sourceLines(template),
        trail());
  }

  private List<String> trail() {
    List<String> trail = new ArrayList<>();
    SyntaxNode callee = failedInCallee() ? all.get(blamedIndex + 1) : null;
    if (callee != null) {
      String definition = callee.definition();
      trail.add("calling " + (definition == null ? "" : definition + " of ") + nameOf(callee));
    }
    int nested = 0;
    for (int i = blamedIndex - 1; i >= 0; i--) {
      SyntaxNode each = all.get(i);
      if (each.is(InternalClass.NESTED)) {
        nested++;
      } else if (each.definition() != null && i > 0) {
        trail.add((nested > 0 ? "nested in " : "in ") + each.definition());
        trail.add(from(all.get(i - 1)));
        nested = Math.max(0, nested - 1);
      } else if (each.is(InternalClass.INCLUDE) || each.is(InternalClass.IMPORT)) {
        trail.add(from(each));
      }
    }
    return trail;
  }

  private static String from(SyntaxNode caller) {
    return "from " + ErrorLocation.at(nameOf(caller), caller.line());
  }

  private static String nameOf(SyntaxNode node) {
    Template template = node.template();
    return template == null || template.getSourceName() == null
        ? ErrorLocation.NO_FILE
        : template.getSourceName();
  }
}
