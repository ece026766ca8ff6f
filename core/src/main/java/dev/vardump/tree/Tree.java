package dev.vardump.tree;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of one dump, captured together.
 *
 * @param branches every branch by its id, which is how a {@link Node.Ref} finds its target
 * @param paths the path to each branch, by its id
 * @param ambiguous the simple names that more than one type in this tree has
 * @param limitsReached the limits that truncated something, such as {@code array_max = 6}
 */
public record Tree(
    List<Root> roots,
    List<Node.Branch> branches,
    List<ValuePath> paths,
    Set<String> ambiguous,
    List<String> limitsReached) {

  /**
   * One of the dumped values.
   *
   * @param label what is written before it, if anything
   */
  public record Root(@Nullable String label, ValuePath path, Node value) {}

  /** Creates a tree whose paths are computed from the branches' parents. */
  public static Tree of(
      List<Root> roots, List<Node.Branch> branches, Set<String> ambiguous, List<String> cuts) {
    return new Tree(roots, branches, new PathIndex(roots, branches), ambiguous, cuts);
  }

  /** Returns the value of the first root. */
  public Node value() {
    return roots.get(0).value();
  }

  /** Returns the branch that a reference points to, or else the node itself. */
  public Node resolve(Node node) {
    return node instanceof Node.Ref ref ? branches.get(ref.target()) : node;
  }

  /** As {@link #resolve}, but also skips the hidden state that only a diff reads. */
  public Node shown(Node node) {
    Node value = resolve(node);
    return value instanceof Node.Branch branch && branch.kind() == Node.Branch.Kind.VIEWED
        ? resolve(branch.value(0))
        : value;
  }
}
