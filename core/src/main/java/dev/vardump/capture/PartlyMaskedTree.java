package dev.vardump.capture;

import dev.vardump.secret.Redactor;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A captured tree that is masked by name, and still has to be masked by value. That waits until the
 * whole output is captured, because a secret may be found after its copy.
 */
public final class PartlyMaskedTree {
  private final Tree tree;
  private final List<PendingBranch> branches;

  /** Null for a tree that holds no values, because its capture failed. */
  private final @Nullable LeafMasker masker;

  PartlyMaskedTree(Tree tree, List<PendingBranch> branches, @Nullable LeafMasker masker) {
    this.tree = tree;
    this.branches = branches;
    this.masker = masker;
  }

  /** Masks the secrets that are known by now. Call it once, since it changes the branches. */
  public Tree mask(Redactor.Scope scope) {
    if (masker == null || masker.redactor.isEmpty()) {
      return tree;
    }
    try {
      return maskAll(masker, scope);
    } catch (VirtualMachineError fullStackOrHeap) {
      List<@Nullable String> labels = Collections.nCopies(tree.roots().size(), null);
      String text = "threw " + fullStackOrHeap.getClass().getSimpleName();
      return markers(labels, Node.Marker.Kind.THREW, text).tree;
    }
  }

  /** Returns a tree with the same marker in place of each root. */
  static PartlyMaskedTree markers(
      List<@Nullable String> labels, Node.Marker.Kind kind, String text) {
    Node marker = new Node.Marker(kind, TypeName.NONE, text, NodeMetadata.NONE);
    List<Tree.Root> roots = new ArrayList<>();
    for (String label : labels) {
      roots.add(new Tree.Root(label, ValuePath.root(""), marker));
    }
    Tree tree = Tree.of(List.copyOf(roots), List.of(), Set.of(), List.of());
    return new PartlyMaskedTree(tree, List.of(), null);
  }

  private Tree maskAll(LeafMasker masker, Redactor.Scope scope) {
    for (PendingBranch branch : branches) {
      mask(branch, masker, branch.insideSecretHolder ? Redactor.Scope.HOLDER : scope);
    }
    List<Tree.Root> roots = new ArrayList<>();
    for (Tree.Root root : tree.roots()) {
      String label = root.label() == null ? null : masker.maskLabel(root.label());
      ValuePath path = label == null ? root.path() : ValuePath.root(label);
      roots.add(new Tree.Root(label, path, masker.maskByValue(root.value(), scope)));
    }
    return Tree.of(List.copyOf(roots), tree.branches(), tree.ambiguous(), tree.limitsReached());
  }

  /** Whether an array of characters or bytes that is shown item by item contains a secret. */
  private static boolean spellsSecret(
      PendingBranch array, LeafMasker masker, Redactor.Scope scope) {
    StringBuilder items = new StringBuilder();
    for (Child child : array.branch.children()) {
      Object item = child.value() instanceof Node.Scalar scalar ? scalar.boxed() : null;
      if (item instanceof Character c) {
        items.append(c.charValue());
      } else if (item instanceof Number number && number.intValue() == number.byteValue()) {
        items.append((char) (number.intValue() & 0xff));
      }
    }
    // The object itself also has the items that truncation left out.
    return masker.showsSecret(items.toString(), 0, items.length(), scope)
        || masker.redactor.containsSecret(array.subject, scope);
  }

  private static void mask(PendingBranch builder, LeafMasker masker, Redactor.Scope scope) {
    Node.Branch branch = builder.branch;
    builder.setNotes(masker.maskByValue(branch.metadata(), scope));
    boolean spellsSecret =
        branch.kind() == Node.Branch.Kind.ARRAY && spellsSecret(builder, masker, scope);
    for (int i = 0; i < branch.count(); i++) {
      if (spellsSecret && branch.value(i) instanceof Node.Scalar item) {
        builder.set(i, branch.label(i), branch.position(i), masker.maskOf(item.boxed()));
        continue;
      }
      Label label = branch.label(i);
      String plain = branch.plainString(i);
      if (label instanceof Label.Key key) {
        label = new Label.Key(masker.maskByValue(key.key(), Redactor.Scope.VALUE));
      }
      Object value =
          plain != null && !masker.showsSecret(plain, 0, plain.length(), scope)
              ? plain
              : masker.maskByValue(branch.value(i), scope);
      builder.set(i, label, branch.position(i), value);
    }
  }
}
