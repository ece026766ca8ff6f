package dev.vardump.tree;

import java.util.ArrayList;
import java.util.List;

/** Limits to apply to one value after it has been captured, marking each cut as capture would. */
public record Pruning(int levels, int elements, int chars) {
  private static final int FIELDS_PER_ELEMENT = 8;
  private static final int LINES_PER_ELEMENT = 3;
  private static final int BYTES_PER_ELEMENT = 16;

  public Node applyTo(Node node) {
    return prune(node, levels);
  }

  private Node prune(Node node, int levelsLeft) {
    if (node instanceof Node.Text text) {
      return text.cutTo(Math.min(chars, endOfLastLine(text.head())));
    } else if (node instanceof Node.Bytes bytes) {
      return bytes.cutTo(elements * BYTES_PER_ELEMENT);
    } else if (!(node instanceof Node.Branch branch) || branch.children().isEmpty()) {
      return node;
    } else {
      List<Child> children =
          levelsLeft == 0
              ? List.of(gap(Node.Gap.Unit.INSIDE, branch.children().size()))
              : children(branch, levelsLeft - 1);
      return new Node.Branch(
          branch.id(),
          branch.kind(),
          branch.type(),
          branch.size(),
          children,
          branch.references(),
          branch.notes());
    }
  }

  private int endOfLastLine(String text) {
    int end = -1;
    for (int line = 0; line < Math.max(1, elements * LINES_PER_ELEMENT); line++) {
      end = text.indexOf('\n', end + 1);
      if (end < 0) {
        return Integer.MAX_VALUE;
      }
    }
    return end;
  }

  private List<Child> children(Node.Branch branch, int levelsLeft) {
    boolean object = branch.kind() == Node.Branch.Kind.OBJECT;
    int most = object ? elements * FIELDS_PER_ELEMENT : elements;
    List<Child> kept = new ArrayList<>();
    int skipped = 0;
    for (Child child : branch.children()) {
      if (kept.size() < most) {
        Label label =
            child.label() instanceof Label.Key key
                ? new Label.Key(prune(key.key(), levelsLeft))
                : child.label();
        kept.add(new Child(label, child.position(), prune(child.value(), levelsLeft)));
      } else if (child.value() instanceof Node.Gap gap) {
        skipped = gap.count() < 0 || skipped < 0 ? -1 : skipped + gap.count();
      } else if (skipped >= 0) {
        skipped++;
      }
    }
    if (skipped != 0) {
      Node.Gap.Unit unit = branch.kind().hasItems() ? Node.Gap.Unit.ITEMS : Node.Gap.Unit.KEYS;
      kept.add(gap(object ? Node.Gap.Unit.FIELDS : unit, skipped));
    }
    return kept;
  }

  private static Child gap(Node.Gap.Unit unit, int count) {
    return Child.unlabelled(new Node.Gap(unit, count));
  }
}
