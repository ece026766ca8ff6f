package dev.vardump.junit.report.console;

import dev.vardump.render.Layout;
import dev.vardump.render.RepeatedItems;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A truncated copy of a captured value. One number, the detail, controls its size.
 *
 * <p>The detail says how many fields, items and characters are kept, and it falls with each level
 * of nesting. At a detail of 0, an object is its type alone. A branch that occurs twice is expanded
 * where a reader first meets it, so a reference always points at something that is shown.
 */
final class Excerpt {
  /** A container costs less than an object, because it says nothing without its items. */
  private static final int OBJECT_COST = 4;

  private static final int CONTAINER_COST = 1;

  /** Saying that this many characters were skipped takes as much room as showing them. */
  private static final int MARK_LENGTH = 24;

  private static final Label WRAPPER_CONTENT = Label.Name.of("get()");

  private final Tree source;
  private final Layout layout;
  private final Map<Node.Branch, ValuePath> shownElsewhere;
  private final Map<Node.Branch, ValuePath> expanded = new HashMap<>();
  private final Set<Node> ancestors = new HashSet<>();
  private final List<ValuePath> referencePaths = new ArrayList<>();
  private final Node node;
  private boolean truncated;

  /**
   * Copies a value.
   *
   * @param shownElsewhere the branches that are written as a reference to another value
   */
  Excerpt(
      Tree source,
      Tree.Root root,
      int detail,
      Map<Node.Branch, ValuePath> shownElsewhere,
      Layout layout) {
    this.layout = layout;
    this.source = source;
    this.shownElsewhere = shownElsewhere;
    node = copy(root.value(), root.path(), detail);
  }

  Node node() {
    return node;
  }

  /** Returns the tree to write the node with. It holds only the paths of the references. */
  Tree tree() {
    return new Tree(List.of(), List.of(), referencePaths, source.ambiguous(), List.of());
  }

  /** Whether a greater detail would show more. */
  boolean isTruncated() {
    return truncated;
  }

  private Node copy(Node original, ValuePath path, int detail) {
    if (original instanceof Node.Repeat run) {
      return new Node.Repeat(copy(run.item(), path, detail), run.count());
    }
    Node resolved = source.resolve(original);
    if (!(resolved instanceof Node.Branch branch)) {
      Node leaf = truncate(resolved, Math.max(0, detail));
      truncated |= !leaf.equals(resolved);
      return leaf;
    }
    ValuePath earlier = expanded.getOrDefault(branch, shownElsewhere.get(branch));
    if (earlier != null) {
      referencePaths.add(earlier);
      return new Node.Ref(referencePaths.size() - 1, ancestors.contains(branch));
    } else if (branch.count() == 0) {
      return branch;
    } else if (detail <= 0) {
      truncated = true;
      return branch.withChildren(List.of(gap(Node.Gap.Unit.INSIDE, branch.count())));
    }
    expanded.put(branch, path);
    ancestors.add(branch);
    List<Child> children = copyChildren(branch, path, detail);
    ancestors.remove(branch);
    return branch.withChildren(children);
  }

  private List<Child> copyChildren(Node.Branch branch, ValuePath path, int detail) {
    List<Child> all = RepeatedItems.collapse(branch, layout).children();
    if (branch.kind() == Node.Branch.Kind.OBJECT) {
      boolean isWrapper = all.get(0).label() == Label.Blank.NONE;
      int inner = detail - (isWrapper ? CONTAINER_COST : OBJECT_COST);
      // A bare ellipsis leaves room for one more field than a count of them would.
      return copyFirst(all, detail + 1, Node.Gap.Unit.INSIDE, path, inner);
    }
    // A container of the user's may have fields as well as items, and the items come first.
    List<Child> fields = all.stream().filter(child -> child.label() instanceof Label.Name).toList();
    List<Child> items = all.stream().filter(e -> !(e.label() instanceof Label.Name)).toList();
    boolean holdsObjects =
        items.stream().anyMatch(item -> source.resolve(item.value()) instanceof Node.Branch);
    List<Child> kept =
        copyFirst(
            items,
            holdsObjects ? 2 + detail / OBJECT_COST : detail + detail * detail / 8,
            branch.kind().hasItems() ? Node.Gap.Unit.ITEMS : Node.Gap.Unit.KEYS,
            path,
            detail - CONTAINER_COST);
    kept.addAll(copyFirst(fields, detail, Node.Gap.Unit.FIELDS, path, detail - OBJECT_COST));
    return kept;
  }

  private List<Child> copyFirst(
      List<Child> children, int limit, Node.Gap.Unit unit, ValuePath path, int detail) {
    // Saying that one child was skipped takes as much room as showing it.
    int count = children.size() <= limit + 1 ? children.size() : limit;
    List<Child> kept = new ArrayList<>();
    for (Child child : children.subList(0, count)) {
      Label label =
          child.label() instanceof Label.Key key
              ? new Label.Key(copy(key.key(), path.toKeyOf(child), detail))
              : child.label();
      ValuePath childPath =
          label == Label.Blank.NONE ? new ValuePath(path, WRAPPER_CONTENT, 0) : path.to(child);
      kept.add(new Child(label, child.position(), copy(child.value(), childPath, detail)));
    }
    if (count < children.size()) {
      truncated = true;
      kept.add(gap(unit, countOf(children.subList(count, children.size()))));
    }
    return kept;
  }

  /** Counts children, including those that the capture skipped. The result is -1 if unknown. */
  private static int countOf(List<Child> children) {
    int count = 0;
    for (Child child : children) {
      int size =
          child.value() instanceof Node.Gap gap
              ? gap.count()
              : child.value() instanceof Node.Repeat run ? run.count() : 1;
      if (size < 0) {
        return -1;
      }
      count += size;
    }
    return count;
  }

  private static Node truncate(Node leaf, int detail) {
    if (leaf instanceof Node.Text text) {
      int length = MARK_LENGTH + detail * (detail + 4);
      return text.window().size() - length <= MARK_LENGTH ? text : text.truncateTo(length);
    }
    return leaf instanceof Node.Bytes bytes ? bytes.truncateTo(detail * 8) : leaf;
  }

  private static Child gap(Node.Gap.Unit unit, int count) {
    return Child.unlabelled(new Node.Gap(unit, count));
  }
}
