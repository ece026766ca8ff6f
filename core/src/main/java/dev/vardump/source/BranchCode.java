package dev.vardump.source;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.JavaType;
import dev.vardump.type.Recipe;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Java expression that creates a branch, from the expressions and variables of the
 * branches created before it.
 */
final class BranchCode {
  /**
   * The expression or variable that refers to a branch.
   *
   * @param raw the type to cast a variable to, where its type arguments may not be those wanted
   */
  private record Made(JavaExpression code, @Nullable JavaType raw) {}

  private final Tree tree;
  private final BuildOrder buildOrder;
  private final SourceNames names;
  private final LeafCode leaves;
  private final Map<Integer, Made> branchValues = new HashMap<>();

  /** The branches written inside a constructor's call, where static types must fit. */
  private final BitSet typeChecked = new BitSet();

  BranchCode(Tree tree, BuildOrder buildOrder, SourceNames names) {
    this.tree = tree;
    this.buildOrder = buildOrder;
    this.names = names;
    this.leaves = new LeafCode(names);
    for (int i = buildOrder.order.size() - 1; i >= 0; i--) {
      Node.Branch branch = buildOrder.order.get(i);
      Recipe recipe = branch.metadata().recipe();
      boolean inheritsCheck =
          typeChecked.get(branch.id())
              && (recipe instanceof Recipe.Container || recipe instanceof Recipe.Call);
      typeChecked.set(branch.id(), inheritsCheck || recipe instanceof Recipe.Components);
      for (Child child : typeChecked.get(branch.id()) ? branch.children() : List.<Child>of()) {
        markTypeChecked(child.value());
        if (child.label() instanceof Label.Key key) {
          markTypeChecked(key.key());
        }
      }
    }
  }

  private void markTypeChecked(Node node) {
    if (tree.resolve(node) instanceof Node.Branch branch) {
      typeChecked.set(branch.id());
    }
  }

  void inline(Node.Branch branch, JavaExpression code) {
    branchValues.put(branch.id(), new Made(code, null));
  }

  void variable(Node.Branch branch, String name, JavaType type) {
    branchValues.put(
        branch.id(),
        new Made(
            JavaExpression.atom(name, JavaExpression.LITERAL_BYTES, type.accessible()),
            type.generic() && type.accessible() ? type : null));
  }

  JavaExpression of(Recipe.Expression expression) {
    return leaves.of(expression);
  }

  /** Returns the expression for a value in a place that accepts any object. */
  JavaExpression value(Node node) {
    return value(node, "null", false);
  }

  /** Returns the expression for a value that is an argument in its parent's expression. */
  JavaExpression argument(Node.Branch parent, Node node) {
    return value(node, "null", typeChecked.get(parent.id()));
  }

  private JavaExpression value(Node node, String zero, boolean mustFit) {
    Node resolved = tree.resolve(node);
    Made known = resolved instanceof Node.Branch branch ? branchValues.get(branch.id()) : null;
    if (known == null) {
      return leaves.of(resolved, zero);
    }
    return mustFit && known.raw != null
        ? JavaExpression.literal("(" + names.of(known.raw) + ") " + known.code.open())
        : known.code;
  }

  private JavaExpression child(Node.Branch branch, int index, String zero) {
    return buildOrder.isLost(branch, index)
        ? LeafCode.missing(zero, "this cycle cannot be closed")
        : value(branch.children().get(index).value(), zero, typeChecked.get(branch.id()));
  }

  /**
   * Returns the expression for a branch that is not a container, without the children that are set
   * afterwards.
   */
  JavaExpression make(Node.Branch branch) {
    Recipe recipe = branch.metadata().recipe();
    if (recipe instanceof Recipe.Components record) {
      return record(branch, record);
    } else if (recipe instanceof Recipe.Fields object) {
      return viaRebuild(branch, object.type());
    } else if (recipe instanceof Recipe.Items array) {
      return array(branch, array);
    }
    List<JavaExpression> arguments =
        IntStream.range(0, branch.children().size())
            .mapToObj(i -> child(branch, i, "null"))
            .toList();
    if (!(recipe instanceof Recipe.Call call)) {
      return arguments.get(0);
    }
    boolean hasNull = arguments.stream().anyMatch(argument -> argument.open().startsWith("null"));
    return JavaExpression.generic(of(hasNull ? call.ifNull() : call.callee()).open(), arguments, 1);
  }

  private JavaExpression record(Node.Branch branch, Recipe.Components record) {
    JavaType type = record.type();
    if (!type.accessible()
        || !record.direct()
        || branch.children().size() != record.zeros().size()) {
      return viaRebuild(branch, type);
    }
    List<JavaExpression> arguments =
        IntStream.range(0, record.zeros().size())
            .mapToObj(i -> child(branch, i, record.zeros().get(i)))
            .toList();
    if (!arguments.stream().allMatch(JavaExpression::typed)) {
      return viaRebuild(branch, type);
    }
    return type.generic()
        ? JavaExpression.generic("new " + names.of(type) + "<>", arguments, 1)
        : JavaExpression.of("new " + names.of(type) + "(", arguments, ")", 1, 0, true);
  }

  private JavaExpression viaRebuild(Node.Branch branch, JavaType type) {
    List<JavaExpression> arguments =
        new ArrayList<>(List.of(JavaExpression.literal(names.classOf(type))));
    for (int i = 0; i < branch.children().size(); i++) {
      if (branch.children().get(i).label() instanceof Label.Name field
          && !buildOrder.isPostponed(branch, i)) {
        arguments.add(JavaExpression.literal(JavaLiterals.string(field.name())));
        arguments.add(child(branch, i, "null"));
      }
    }
    return JavaExpression.of(
        names.of(SourceNames.REBUILD) + ".of(", arguments, ")", 2, 1, type.accessible());
  }

  private JavaExpression array(Node.Branch branch, Recipe.Items array) {
    boolean primitive = array.type().binary().length() == "[I".length();
    List<JavaExpression> items = new ArrayList<>();
    for (int i = 0; i < branch.children().size(); i++) {
      JavaExpression item =
          buildOrder.isPostponed(branch, i)
              ? JavaExpression.literal("null")
              : child(branch, i, primitive ? "0" : "null");
      // An item of a primitive array needs no cast or boxing.
      items.add(
          primitive
              ? JavaExpression.atom(
                  item.open().replace("(short) ", ""), JavaExpression.LITERAL_BYTES / 2, true)
              : item);
    }
    int perLine = perLine(items);
    boolean ofObjects = array.component().binary().equals(Object.class.getName());
    if (ofObjects
        || (array.type().accessible() && items.stream().allMatch(JavaExpression::typed))) {
      return JavaExpression.of(
          "new " + names.of(array.type()) + " {", items, "}", perLine, 0, true);
    }
    JavaExpression all =
        JavaExpression.of("new " + names.of(Object.class) + "[] {", items, "}", perLine, 0, true);
    return JavaExpression.of(
        names.of(SourceNames.REBUILD) + ".array(",
        List.of(JavaExpression.literal(names.classOf(array.component())), all),
        ")",
        1,
        1,
        array.type().accessible());
  }

  /** Returns 0 if the items are short literals that can share lines, and otherwise 1. */
  static int perLine(List<JavaExpression> items) {
    return items.stream().allMatch(item -> item.height() == 0 && item.open().length() <= 20)
        ? 0
        : 1;
  }
}
