package dev.vardump.freemarker.model;

import dev.vardump.filter.View;
import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import dev.vardump.template.TemplateViews;
import freemarker.core.Environment;
import freemarker.core.TemplateMarkupOutputModel;
import freemarker.template.Template;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateMethodModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNodeModel;
import freemarker.template.TemplateSequenceModel;
import freemarker.template.TemplateTransformModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Views of the values that exist only in the template language: macros, markup, ranges, namespaces
 * and nodes.
 */
@SuppressWarnings("deprecation") // Macros and old-style methods have no other type to test for.
public final class TemplateLanguageViews {
  private TemplateLanguageViews() {}

  static @Nullable View view(TemplateModel model, ContainerModelViews containers)
      throws TemplateModelException {
    if (model instanceof freemarker.core.Macro macro) {
      return signature(macro);
    } else if (model instanceof TemplateMarkupOutputModel<?> markup) {
      return View.of(markupOf(markup)).withType(markup.getOutputFormat().getName() + " markup");
    } else if (model instanceof TemplateDirectiveModel || model instanceof TemplateTransformModel) {
      return TemplateViews.opaque("directive");
    } else if (model instanceof TemplateMethodModel) {
      // Checked before sequences, since a Java method's model is also a sequence whose size()
      // throws.
      return TemplateViews.opaque("method");
    } else if (model instanceof Environment.Namespace namespace) {
      return FreeMarkerInternals.pendingImport(namespace) != null
          ? summary(namespace)
          : containers.hash(namespace, true).withType("namespace");
    } else if (InternalClass.UNBOUNDED_RANGE.isInstance(model)) {
      return View.text(FreeMarkerInternals.startOfRange(model) + "..").withType("range");
    } else if (InternalClass.RANGE.isInstance(model)) {
      return containers.sequence((TemplateSequenceModel) model).withType("range");
    }
    return model instanceof TemplateNodeModel node ? node(node) : null;
  }

  private static View signature(freemarker.core.Macro macro) {
    List<String> parameters = new ArrayList<>(List.of(macro.getArgumentNames()));
    if (macro.getCatchAll() != null) {
      parameters.add(macro.getCatchAll() + "...");
    }
    return View.text(macro.getName() + "(" + String.join(", ", parameters) + ")")
        .withType(macro.isFunction() ? "function" : "macro");
  }

  @SuppressWarnings("unchecked") // A markup model's type argument is its own class.
  private static <M extends TemplateMarkupOutputModel<M>> String markupOf(
      TemplateMarkupOutputModel<M> markup) throws TemplateModelException {
    return markup.getOutputFormat().getMarkupString((M) markup);
  }

  /** Returns an imported library on one line. A lazy import is not run. */
  public static View summary(Environment.Namespace namespace) {
    String pending = FreeMarkerInternals.pendingImport(namespace);
    if (pending != null) {
      return TemplateViews.note(pending + ", not imported yet").withType("namespace");
    }
    Template template = namespace.getTemplate();
    int size = namespace.size();
    String source = template == null || template.getName() == null ? "" : template.getName() + ", ";
    return TemplateViews.note(source + size + (size == 1 ? " name" : " names"))
        .withType("namespace");
  }

  private static View node(TemplateNodeModel node) throws TemplateModelException {
    return View.fields()
        .withField("name", node.getNodeName())
        .withField("type", node.getNodeType())
        .withField("children", node.getChildNodes())
        .withType("node");
  }
}
