package dev.vardump.freemarker.call;

import dev.vardump.template.PrivateMemberAccess;
import freemarker.core.Environment;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of a parsed template: a call, an expression in it, or a block around it. */
@SuppressWarnings("deprecation") // FreeMarker marks its syntax tree so to say that it is internal.
public record SyntaxNode(Object node) {

  /** The instructions that are running, the outermost first. */
  public static List<SyntaxNode> runningIn(Environment environment) {
    Object[] stack =
        (Object[])
            Objects.requireNonNull(PrivateMemberAccess.field(environment, "instructionStack"));
    int size =
        (Integer)
            Objects.requireNonNull(PrivateMemberAccess.field(environment, "instructionStackSize"));
    return Arrays.stream(stack, 0, size).map(SyntaxNode::new).toList();
  }

  public freemarker.template.@Nullable Template template() {
    return ((freemarker.core.TemplateObject) node).getTemplate();
  }

  /** Negative inside {@code ?eval}. */
  public int line() {
    return ((freemarker.core.TemplateObject) node).getBeginLine();
  }

  /** An instruction without what is nested in it. */
  public String startTag() {
    return ((freemarker.core.TemplateElement) node).getDescription();
  }

  /** As in "the macro row", or null if this is no macro or function. */
  public @Nullable String definition() {
    return node instanceof freemarker.core.Macro macro
        ? (macro.isFunction() ? "the function " : "the macro ") + macro.getName()
        : null;
  }

  /** The arguments of a call that have no name. FreeMarker does not evaluate them for us. */
  List<SyntaxNode> positionalArguments() {
    List<SyntaxNode> arguments = new ArrayList<>();
    if (PrivateMemberAccess.field(node, "positionalArgs") instanceof List<?> expressions) {
      expressions.forEach(expression -> arguments.add(new SyntaxNode(expression)));
    }
    return arguments;
  }

  @Nullable SyntaxNode namedArgument(String name) {
    Object expression =
        PrivateMemberAccess.field(node, "namedArgs") instanceof Map<?, ?> named
            ? named.get(name)
            : null;
    return expression == null ? null : new SyntaxNode(expression);
  }

  /** After a value, FreeMarker parses {@code max_depth=2} as a comparison. */
  boolean isOption() {
    return is("ComparisonExpression") && "=".equals(PrivateMemberAccess.field(node, "opString"));
  }

  /** The canonical form has no comments, and a backslash where a name has a dot or dash in it. */
  String optionName() {
    return ((freemarker.core.TemplateObject) part("left").node)
        .getCanonicalForm()
        .replace("\\", "");
  }

  SyntaxNode optionValue() {
    return part("right");
  }

  /** The arguments of the {@code <#outputformat>} blocks around a call, the innermost first. */
  List<SyntaxNode> enclosingOutputFormats() {
    List<SyntaxNode> names = new ArrayList<>();
    for (Object each = node; each != null; each = PrivateMemberAccess.field(each, "parent")) {
      SyntaxNode block = new SyntaxNode(each);
      if (block.is("OutputFormatBlock")) {
        names.add(block.part("paramExp"));
      }
    }
    return names;
  }

  /** The name, if the expression is nothing but a variable. */
  @Nullable String variable() {
    return is("Identifier") ? (String) PrivateMemberAccess.field(node, "name") : null;
  }

  /** The text as the author wrote it. */
  String text() {
    return ((freemarker.core.TemplateObject) node).getSource();
  }

  /** Evaluates an expression where the call stands, with its locals and loop variables. */
  @Nullable TemplateModel evaluate(Environment environment) throws TemplateException {
    try {
      return (TemplateModel) PrivateMemberAccess.call(node, "eval", environment);
    } catch (InvocationTargetException wrapped) {
      if (wrapped.getCause() instanceof TemplateException thrown) {
        throw thrown;
      } else if (wrapped.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw (RuntimeException) Objects.requireNonNull(wrapped.getCause());
    }
  }

  public boolean is(String simpleName) {
    return node.getClass().getSimpleName().equals(simpleName);
  }

  private SyntaxNode part(String name) {
    return new SyntaxNode(Objects.requireNonNull(PrivateMemberAccess.field(node, name)));
  }
}
