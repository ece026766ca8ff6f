package dev.vardump.source;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.JavaType;
import dev.vardump.type.Recipe;
import dev.vardump.type.Recipe.Container.Making;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Generates a collection or map as one expression, where that is certain to compile and to be
 * correct.
 */
final class ContainerCode {
  /** The time that javac takes to infer types grows steeply with the calls in one expression. */
  static final int MAX_INFERRED_CALLS = 40;

  /** The most arguments that the factories take without an array. */
  private static final int MAX_FACTORY_ARGUMENTS = 10;

  private final Tree tree;
  private final SourceNames names;
  private final BranchCode expressions;

  ContainerCode(Tree tree, SourceNames names, BranchCode expressions) {
    this.tree = tree;
    this.names = names;
    this.expressions = expressions;
  }

  /** Returns null if the container has to be filled by statements. */
  @Nullable JavaExpression inline(Node.Branch branch, Recipe.Container container) {
    Making making = container.making();
    boolean filled = making == Making.FILLED || making == Making.VIEW;
    if (branch.children().isEmpty() && (making == Making.COPY || making == Making.FILLED)) {
      // Only a constructor takes a diamond.
      return JavaExpression.of(
          expressions.of(container.empty()).open().replace(".<>", "."), List.of(), "", 1, 1, true);
    }
    boolean hasNull = branch.children().stream().anyMatch(child -> isNull(child.value()));
    int inferred =
        branch.children().stream()
            .mapToInt(child -> expressions.value(child.value()).inferred())
            .sum();
    boolean factoryAccepts =
        !hasNull
            || (branch.kind() == Node.Branch.Kind.LIST && container.takesNull())
            || (making == Making.COPY
                && container.takesNull()
                && branch.kind() == Node.Branch.Kind.SET);
    if (filled || !factoryAccepts || inferred > MAX_INFERRED_CALLS) {
      return null;
    }
    JavaExpression content =
        branch.kind() == Node.Branch.Kind.MAP ? map(branch) : collection(branch, making, hasNull);
    if (content == null || making != Making.COPY) {
      return content;
    }
    return JavaExpression.of(
        "new " + names.of(container.type()) + "<>(" + content.open(),
        content.arguments(),
        content.close() + ")",
        content.perLine(),
        content.inferred() + 1,
        content.typed());
  }

  private JavaExpression collection(Node.Branch branch, Making making, boolean hasNull) {
    List<JavaExpression> items =
        branch.children().stream()
            .map(child -> expressions.argument(branch, child.value()))
            .toList();
    boolean set = branch.kind() == Node.Branch.Kind.SET && making == Making.FACTORY;
    // A single array or null would be taken for the varargs array.
    if (items.size() == 1
        && (hasNull
            || tree.resolve(branch.children().get(0).value()).type().simple().endsWith("[]"))) {
      return JavaExpression.generic(
          names.of(Collections.class) + (set ? ".singleton" : ".singletonList"), items, 1);
    }
    if (set && branch.children().stream().allMatch(child -> isDistinct(child.value()))) {
      return JavaExpression.generic(names.of(Set.class) + ".of", items, BranchCode.perLine(items));
    }
    boolean asList = hasNull || making == Making.FIXED_SIZE;
    JavaExpression list =
        JavaExpression.generic(
            asList ? names.of(Arrays.class) + ".asList" : names.of(List.class) + ".of",
            items,
            BranchCode.perLine(items));
    if (set) {
      return JavaExpression.generic(names.of(Set.class) + ".copyOf", List.of(list), 1);
    }
    return hasNull && making == Making.FACTORY
        ? JavaExpression.generic(
            names.of(Collections.class) + ".unmodifiableList", List.of(list), 1)
        : list;
  }

  private @Nullable JavaExpression map(Node.Branch branch) {
    List<JavaExpression> pairs = new ArrayList<>();
    for (Child child : branch.children()) {
      if (!(child.label() instanceof Label.Key key && isDistinct(key.key()))) {
        return null;
      }
      pairs.add(expressions.argument(branch, key.key()));
      pairs.add(expressions.argument(branch, child.value()));
    }
    if (branch.children().size() <= MAX_FACTORY_ARGUMENTS) {
      return JavaExpression.generic(names.of(Map.class) + ".of", pairs, 2);
    } else if (branch.children().size() > MAX_INFERRED_CALLS) {
      return null;
    }
    List<JavaExpression> entries =
        IntStream.range(0, pairs.size() / 2)
            .mapToObj(
                i ->
                    JavaExpression.generic(
                        names.of(Map.class) + ".entry", pairs.subList(2 * i, 2 * i + 2), 1))
            .toList();
    return JavaExpression.generic(names.of(Map.class) + ".ofEntries", entries, 1);
  }

  boolean isNull(Node node) {
    return LeafCode.isNull(tree.resolve(node));
  }

  /**
   * Whether a key is certain to differ from the others. The factories reject equal keys, and two
   * objects may be equal once their secrets are masked.
   */
  private boolean isDistinct(Node key) {
    return !(tree.resolve(key) instanceof Node.Branch)
        && !isNull(key)
        && key.metadata().digest() == null;
  }

  /**
   * Returns the expression for an empty container, with the narrowest type arguments that are
   * certain to fit.
   */
  String empty(Node.Branch branch, Recipe.Container container) {
    String values = commonType(branch.children().stream().map(Child::value).toList());
    String keys =
        commonType(
            branch.children().stream()
                .map(child -> child.label() instanceof Label.Key key ? key.key() : child.value())
                .toList());
    return expressions
        .of(container.empty())
        .open()
        .replace(
            "<>", "<" + (branch.kind() == Node.Branch.Kind.MAP ? keys + ", " : "") + values + ">");
  }

  private String commonType(List<Node> nodes) {
    List<JavaType> types =
        nodes.stream()
            .filter(node -> !isNull(node))
            .map(node -> typeOf(tree.resolve(node)))
            .distinct()
            .toList();
    boolean one = types.size() == 1 && types.get(0).accessible() && !types.get(0).generic();
    return one ? names.of(types.get(0)) : names.of(Object.class);
  }

  private static JavaType typeOf(Node node) {
    Recipe recipe = node.metadata().recipe();
    if (recipe instanceof Recipe.Expression expression
        && expression.arguments().get(0) instanceof Recipe.Constant constant) {
      return constant.type();
    } else if (recipe instanceof Recipe.Made made) {
      return made.type();
    } else if (recipe == null && node instanceof Node.Scalar scalar && scalar.boxed() != null) {
      return JavaType.of(scalar.boxed().getClass());
    }
    return JavaType.of(recipe == null && node instanceof Node.Text ? String.class : Object.class);
  }
}
