package dev.vardump.compare;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.RootValue;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the two values of a diff: its tree, and the objects that it was read from. */
public final class DiffSide {
  final Tree tree;
  final NodeHashes hashes;
  private final CapturedObjects survey;

  public DiffSide(@Nullable Object value, CaptureRules rules) {
    survey = new CapturedObjects();
    tree = Capture.of(List.of(RootValue.of(value)), rules.with(CaptureRules.Purpose.DIFF), survey);
    hashes = new NodeHashes(tree);
  }

  public DiffSide(Tree tree, CapturedObjects survey) {
    this.tree = tree;
    this.survey = survey;
    hashes = new NodeHashes(tree);
  }

  public CapturedObjects survey() {
    return survey;
  }

  /** Null, zero, false, or a holder that has not been filled. */
  boolean isUnset(Node node) {
    Node value = tree.shown(node);
    if (value instanceof Node.Scalar scalar) {
      Object boxed = scalar.boxed();
      return boxed == null
          || boxed.equals(false)
          || boxed.equals('\0')
          || (boxed instanceof Number number && number.doubleValue() == 0);
    }
    if (value instanceof Node.Marker marker) {
      return marker.text().equals("not evaluated") || marker.text().equals("cleared");
    }
    return value instanceof Node.Branch holder
        && holder.children().size() == 1
        && holder.children().get(0).label() == Label.Blank.NONE
        && holder.children().get(0).value() instanceof Node.Scalar content
        && content.boxed() == null;
  }
}
