package dev.vardump.tree;

import dev.vardump.type.TypeName;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fills one branch during capture. Code that has only the branch cannot change it. */
public class BranchBuilder {
  public static final int MAX_PLAIN_ITEMS = 128;

  static final Label[] ITEMS = new Label[MAX_PLAIN_ITEMS];
  static final Object[] NO_VALUES = {};

  static {
    Arrays.fill(ITEMS, Label.Blank.ITEM);
  }

  public final Node.Branch branch;
  private boolean ownsLabels;

  public BranchBuilder(int id, Node.Branch.Kind kind, TypeName type, int size, NodeMetadata notes) {
    branch = new Node.Branch(id, kind, type, size, 1, notes);
  }

  public final void reserve(int more) {
    Object[] values = branch.values;
    if (branch.count + more > values.length) {
      branch.values =
          branch.count == 0 ? new Object[more] : Arrays.copyOf(values, branch.count + more);
    }
  }

  /** Sets the children of an empty branch. The caller must not change the arrays afterwards. */
  public final void fill(Label[] labels, Object[] values) {
    Node.Branch filled = branch;
    filled.labels = labels;
    filled.values = values;
    filled.count = values.length;
  }

  /** As {@link #fill}, for at most {@link #MAX_PLAIN_ITEMS} items. */
  public final void fillItems(Object[] items) {
    fill(ITEMS, items);
  }

  /** Adds a node, or a whole and plain string. */
  public final void add(Label label, int position, Object value) {
    int index = branch.count;
    if (index == branch.values.length) {
      reserve(1 + index / 8);
    }
    branch.count++;
    set(index, label, position, value);
  }

  @SuppressWarnings("ReferenceEquality") // Shared labels are compared by identity.
  public final void set(int index, Label label, int position, Object value) {
    Node.Branch filled = branch;
    filled.values[index] = value;

    if (index >= filled.labels.length || filled.labels[index] != label) {
      relabel(index, label);
    }
    if (position != index || filled.positions != null) {
      reposition(index, position);
    }
  }

  private void relabel(int index, Label label) {
    if (!ownsLabels || index >= branch.labels.length) {
      int room = branch.values.length;
      branch.labels = branch.count == 1 ? new Label[room] : Arrays.copyOf(branch.labels, room);
      ownsLabels = true;
    }
    branch.labels[index] = label;
  }

  private void reposition(int index, int position) {
    int[] positions = branch.positions;
    if (positions == null) {
      positions = new int[branch.values.length];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = i;
      }
    } else if (index >= positions.length) {
      positions = Arrays.copyOf(positions, branch.values.length);
    }
    positions[index] = position;
    branch.positions = positions;
  }

  /** Sets the branch in which this one is expanded, or null for a root. */
  public final void placeIn(@Nullable BranchBuilder parent) {
    branch.parent = parent == null ? null : parent.branch;
  }

  /** Whether another branch is this one or one of its ancestors. */
  public final boolean isWithin(Node.Branch other) {
    for (Node.Branch above = branch; above != null; above = above.parent) {
      if (above == other) {
        return true;
      }
    }
    return false;
  }

  public final void addReference() {
    branch.references++;
  }

  public final void setNotes(NodeMetadata notes) {
    branch.notes = notes;
  }

  public final void remark(String remark) {
    String earlier = branch.notes.comment();
    branch.notes =
        NodeMetadata.of(
            earlier == null ? remark : earlier + "; " + remark, null, branch.notes.recipe());
  }
}
