package dev.vardump.source;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.JavaType;
import dev.vardump.type.Recipe;
import dev.vardump.type.Recipe.Container.Making;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes a tree as Java statements that leave a copy of the value in a variable. */
public final class SourceRenderer {
  /** A method holds 65,535 bytes. Some are left for the code around the statements. */
  private static final int MAX_BYTECODE_SIZE = 60_000;

  /** A deeper expression is hard to read, and slow to compile. */
  private static final int MAX_EXPRESSION_DEPTH = 6;

  private final Tree tree;
  private final BuildOrder buildOrder;
  private final SourceNames names;
  private final BranchCode expressions;
  private final ContainerCode containers;
  private final int width;
  private final String indent;
  private final boolean expressionOnly;
  private final StringBuilder out = new StringBuilder();
  private final List<Runnable> cyclesToClose = new ArrayList<>();
  private final Deque<Runnable> containersToFill = new ArrayDeque<>();
  private int statements;
  private long bytes;

  private SourceRenderer(
      Tree tree, BuildOrder buildOrder, Settings settings, boolean expressionOnly) {
    this.tree = tree;
    this.buildOrder = buildOrder;
    this.expressionOnly = expressionOnly;
    String label = tree.roots().get(0).label();
    names = new SourceNames(label == null ? settings.get(Option.NAME) : label, expressionOnly);
    expressions = new BranchCode(tree, buildOrder, names);
    containers = new ContainerCode(tree, names, expressions);
    int lineWidth = settings.get(Option.LINE_WIDTH);
    width =
        lineWidth == 0 || !settings.get(Option.MULTILINE) || settings.get(Option.COMPRESS)
            ? Integer.MAX_VALUE
            : lineWidth;
    indent = settings.get(Option.INDENT).matches("[ \t]*") ? settings.get(Option.INDENT) : "  ";
  }

  public static String render(Tree tree, Settings settings) {
    if (!tree.limitsReached().isEmpty()) {
      return refusal(
          tree.limitsReached().stream().anyMatch(cut -> cut.endsWith("levels")) ? "deep" : "large");
    }
    StringJoiner all = new StringJoiner("\n\n");
    for (Tree.Root root : tree.roots()) {
      Tree.Root resolved = new Tree.Root(root.label(), root.path(), tree.resolve(root.value()));
      try {
        all.add(
            renderOne(
                new Tree(List.of(resolved), tree.branches(), tree.paths(), Set.of(), List.of()),
                settings));
      } catch (VirtualMachineError fullStackOrHeap) {
        all.add(refusal("large"));
      }
    }
    return all.toString();
  }

  private static String renderOne(Tree tree, Settings settings) {
    BuildOrder buildOrder = new BuildOrder(tree);
    if (settings.get(Option.SOURCE_EXPRESSION)) {
      SourceRenderer attempt = new SourceRenderer(tree, buildOrder, settings, true);
      String expression = attempt.write();
      if (attempt.statements == 0) {
        return expression;
      }
    }
    return new SourceRenderer(tree, buildOrder, settings, false).write();
  }

  private static String refusal(String problem) {
    return "// No source: this value is too "
        + problem
        + " for one Java method. Dump a smaller part of it.";
  }

  private String write() {
    for (Node.Branch branch : buildOrder.order) {
      make(branch, (Recipe.Made) Objects.requireNonNull(branch.metadata().recipe()));
    }
    if (buildOrder.order.isEmpty()) {
      finish(
          LeafCode.isNull(tree.value()) ? names.of(Object.class) : "var",
          expressions.value(tree.value()));
    }
    cyclesToClose.forEach(Runnable::run);
    containersToFill.forEach(Runnable::run);
    return bytes > MAX_BYTECODE_SIZE
        ? refusal("large")
        : names.importLines() + out.toString().stripTrailing();
  }

  private void finish(String type, JavaExpression code) {
    if (expressionOnly) {
      bytes += code.bytes();
      code.write(out, 0, width, indent);
    } else {
      statement(type + " " + names.root + " = ", code);
    }
  }

  private boolean isRoot(Node.Branch branch) {
    return tree.value() instanceof Node.Branch root && root.id() == branch.id();
  }

  private void make(Node.Branch branch, Recipe.Made recipe) {
    JavaExpression code;
    if (recipe instanceof Recipe.Container container) {
      code = buildOrder.isFilledLate(branch) ? null : containers.inline(branch, container);
      if (code == null) {
        makeAndFill(branch, container);
        return;
      }
    } else {
      code = expressions.make(branch);
    }
    List<Integer> postponed =
        IntStream.range(0, branch.children().size())
            .filter(
                i ->
                    buildOrder.isPostponed(branch, i)
                        && (recipe instanceof Recipe.Items
                            || branch.children().get(i).label() instanceof Label.Name))
            .boxed()
            .toList();
    boolean hasElements =
        recipe instanceof Recipe.Fields && branch.kind() != Node.Branch.Kind.OBJECT;
    boolean tooComplex =
        code.height() > (expressionOnly ? 3 : 1) * MAX_EXPRESSION_DEPTH
            || code.inferred() > ContainerCode.MAX_INFERRED_CALLS;
    if (postponed.isEmpty() && !hasElements && buildOrder.references(branch) == 0) {
      finish(declaredType(recipe), code);
    } else if (postponed.isEmpty()
        && !hasElements
        && buildOrder.references(branch) == 1
        && !tooComplex
        && !isRoot(branch)) {
      expressions.inline(branch, code);
    } else {
      String variable =
          declare(
              branch, recipe, isRoot(branch) ? declaredType(recipe) : withWildcards(recipe), code);
      postponed.forEach(
          child -> cyclesToClose.add(() -> set(branch, variable, branch.children().get(child))));
      if (hasElements) {
        fill(
            branch,
            "(("
                + names.of(branch.kind() == Node.Branch.Kind.MAP ? Map.class : Collection.class)
                + ") "
                + variable
                + ")",
            true);
      }
    }
  }

  private String declaredType(Recipe.Made recipe) {
    return recipe.type().accessible() && !recipe.type().generic() ? names.of(recipe.type()) : "var";
  }

  /** With {@code var}, type arguments would nest as deep as the value does, and stall javac. */
  private String withWildcards(Recipe.Made recipe) {
    JavaType type = recipe.type();
    return type.accessible() && type.generic()
        ? names.of(type)
            + "<"
            + String.join(", ", Collections.nCopies(type.typeParameters(), "?"))
            + ">"
        : declaredType(recipe);
  }

  private String declare(Node.Branch branch, Recipe.Made recipe, String type, JavaExpression code) {
    String variable = isRoot(branch) ? names.root : names.newVariable(recipe.type());
    statement(type + " " + variable + " = ", code);
    expressions.variable(branch, variable, recipe.type());
    return variable;
  }

  /**
   * Creates a container and fills it with statements. An unmodifiable one is created as a view of a
   * modifiable one.
   */
  private void makeAndFill(Node.Branch branch, Recipe.Container container) {
    JavaExpression empty =
        JavaExpression.of(containers.empty(branch, container), List.of(), "", 1, 0, true);
    if (container.making() == Making.COPY || container.making() == Making.FILLED) {
      fill(branch, declare(branch, container, "var", empty), container.takesNull());
      return;
    }
    String backing = names.newVariable((JavaType) container.empty().arguments().get(0));
    statement("var " + backing + " = ", empty);
    fill(branch, backing, true);
    String view = names.of(Collections.class) + ".unmodifiable" + container.type().simple();
    declare(
        branch,
        container,
        "var",
        JavaExpression.generic(view, List.of(JavaExpression.literal(backing)), 1));
  }

  private void fill(Node.Branch branch, String target, boolean takesNull) {
    Runnable filling = () -> branch.children().forEach(child -> add(target, child, takesNull));
    if (!buildOrder.isFilledLate(branch)) {
      filling.run();
    } else if (branch.children().stream().anyMatch(child -> hashesAnObject(branch, child))) {
      containersToFill.addLast(filling);
    } else {
      containersToFill.addFirst(filling);
    }
  }

  private boolean hashesAnObject(Node.Branch container, Child child) {
    Node key = child.label() instanceof Label.Key label ? label.key() : child.value();
    return container.kind() != Node.Branch.Kind.LIST && tree.resolve(key) instanceof Node.Branch;
  }

  private void add(String target, Child child, boolean takesNull) {
    if (child.label() instanceof Label.Name) {
      return;
    }
    List<Node> nodes =
        child.label() instanceof Label.Key key
            ? List.of(key.key(), child.value())
            : List.of(child.value());
    JavaExpression call =
        JavaExpression.generic(
            target + (nodes.size() == 2 ? ".put" : ".add"),
            nodes.stream().map(expressions::value).toList(),
            1);
    if (takesNull || nodes.stream().noneMatch(containers::isNull)) {
      statement("", call);
      return;
    }
    // This container rejects null, so the statement is commented out.
    StringBuilder line = new StringBuilder();
    call.write(line, 0, Integer.MAX_VALUE, "");
    out.append("// ").append(line.toString().replace("\n", "")).append(";\n");
  }

  private void set(Node.Branch branch, String variable, Child child) {
    JavaExpression value = expressions.value(child.value());
    if (child.label() instanceof Label.Name field) {
      List<JavaExpression> arguments =
          List.of(
              JavaExpression.literal(variable),
              JavaExpression.literal(JavaLiterals.string(field.name())),
              value);
      statement("", JavaExpression.generic(names.of(SourceNames.REBUILD) + ".set", arguments, 1));
    } else {
      boolean plain = branch.type().qualified().equals("java.lang.Object[]");
      statement(
          (plain ? variable : "((" + names.of(Object.class) + "[]) " + variable + ")")
              + "["
              + child.position()
              + "] = ",
          value);
    }
  }

  private void statement(String start, JavaExpression code) {
    statements++;
    bytes += code.bytes() + JavaExpression.LITERAL_BYTES;
    code.write(out.append(start), 0, width, indent);
    out.append(";\n");
  }
}
