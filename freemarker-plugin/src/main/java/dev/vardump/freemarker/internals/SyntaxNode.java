package dev.vardump.freemarker.internals;

import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import dev.vardump.freemarker.internals.FreeMarkerInternals.NodeField;
import freemarker.core.Environment;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of a parsed template: an instruction, or an expression in one. */
@SuppressWarnings("deprecation") // FreeMarker deprecates its syntax tree to mark it as internal.
public record SyntaxNode(Object node) {

  public boolean is(InternalClass type) {
    return type.isInstance(node);
  }

  public @Nullable Template template() {
    return ((freemarker.core.TemplateObject) node).getTemplate();
  }

  /** Returns the first line, which is negative inside {@code ?eval}. */
  public int line() {
    return ((freemarker.core.TemplateObject) node).getBeginLine();
  }

  /** Returns the source text as the author wrote it. */
  public String text() {
    return ((freemarker.core.TemplateObject) node).getSource();
  }

  /** Returns an instruction without its nested content. */
  public String startTag() {
    return ((freemarker.core.TemplateElement) node).getDescription();
  }

  /** Returns a phrase such as "the macro row", or null if this is not a macro or function. */
  public @Nullable String definition() {
    return node instanceof freemarker.core.Macro macro
        ? (macro.isFunction() ? "the function " : "the macro ") + macro.getName()
        : null;
  }

  /** Returns a call's unnamed arguments, which FreeMarker does not pass to a Java directive. */
  public List<SyntaxNode> positionalArguments() {
    return NodeField.POSITIONAL_ARGUMENTS.of(node) instanceof List<?> expressions
        ? expressions.stream().map(SyntaxNode::new).toList()
        : List.of();
  }

  public @Nullable SyntaxNode namedArgument(String name) {
    Object expression =
        NodeField.NAMED_ARGUMENTS.of(node) instanceof Map<?, ?> named ? named.get(name) : null;
    return expression == null ? null : new SyntaxNode(expression);
  }

  /** After a value, FreeMarker parses an option such as {@code max_depth=2} as a comparison. */
  public boolean isOption() {
    return is(InternalClass.COMPARISON) && "=".equals(NodeField.OPERATOR.of(node));
  }

  /** The canonical form has no comments, but has a backslash before a dot or dash in a name. */
  public String optionName() {
    return ((freemarker.core.TemplateObject) child(NodeField.LEFT).node)
        .getCanonicalForm()
        .replace("\\", "");
  }

  public SyntaxNode optionValue() {
    return child(NodeField.RIGHT);
  }

  /** Returns the arguments of the enclosing {@code <#outputformat>} blocks, innermost first. */
  public List<SyntaxNode> enclosingOutputFormats() {
    List<SyntaxNode> names = new ArrayList<>();
    for (Object each = node; each != null; each = NodeField.PARENT.of(each)) {
      SyntaxNode block = new SyntaxNode(each);
      if (block.is(InternalClass.OUTPUT_FORMAT_BLOCK)) {
        names.add(block.child(NodeField.PARAMETER));
      }
    }
    return names;
  }

  /** Returns the variable's name if the expression is a plain variable, and otherwise null. */
  public @Nullable String variableName() {
    return is(InternalClass.IDENTIFIER) ? (String) NodeField.NAME.of(node) : null;
  }

  /** Evaluates an expression with the local and loop variables that are currently visible. */
  public @Nullable TemplateModel evaluate(Environment environment) throws TemplateException {
    try {
      return (TemplateModel) FreeMarkerInternals.evaluate(node, environment);
    } catch (InvocationTargetException wrapped) {
      if (wrapped.getCause() instanceof TemplateException thrown) {
        throw thrown;
      } else if (wrapped.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw (RuntimeException) Objects.requireNonNull(wrapped.getCause());
    }
  }

  private SyntaxNode child(NodeField field) {
    return new SyntaxNode(Objects.requireNonNull(field.of(node)));
  }
}
