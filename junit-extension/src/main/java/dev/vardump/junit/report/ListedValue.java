package dev.vardump.junit.report;

import dev.vardump.tree.Node;
import dev.vardump.tree.Pruning;
import dev.vardump.tree.Tree;
import dev.vardump.tree.Unfolding;
import dev.vardump.tree.ValuePath;
import java.util.List;
import java.util.Set;

/** One value of a {@link Listing}, with as much of it as there is room for so far. */
final class ListedValue {
  /** Long lists come last, since their later items say least. */
  private static final List<Pruning> EVER_LOOSER =
      List.of(
          new Pruning(0, 0, 0, 24, 1),
          new Pruning(1, 1, 2, 40, 1),
          new Pruning(1, 3, 4, 40, 1),
          new Pruning(2, 1, 2, 40, 1),
          new Pruning(2, 3, 2, 40, 1),
          new Pruning(1, 8, 12, 70, 1),
          new Pruning(2, 3, 12, 120, 1),
          new Pruning(3, 3, 16, 200, 1),
          new Pruning(3, 8, 24, 300, 1),
          new Pruning(5, 8, 32, 400, 1),
          new Pruning(5, 12, 32, 600, 6),
          new Pruning(8, 20, 64, 1200, 12),
          new Pruning(12, 30, 200, 2500, 30),
          new Pruning(20, 1000, 1000, 10_000, 1000));

  static final int STEPS = EVER_LOOSER.size();

  final String label;
  final Rank rank;
  private final Node whole;

  /** What references call it. */
  ValuePath route;

  boolean hasOwnName;

  int step;

  /**
   * How many of its first fields are shown a level deeper, where there is no room for all to be.
   */
  int ahead;

  /** Whether it may take several lines. */
  boolean spread;

  Node shown;
  Tree within;
  boolean cut;

  List<String> lines = List.of();

  /** How much of it is shown. */
  int worth;

  boolean fitsOneLine;

  ListedValue(Tree.Root root, Rank rank) {
    label = root.label() == null ? "" : root.label();
    this.rank = rank;
    whole = root.value();
    route = root.route();
    shown = whole;
    within = new Tree(List.of(), List.of(), List.of(), Set.of(), List.of());
  }

  void unfold(Unfolding unfolding) {
    shown = unfolding.add(whole, route, EVER_LOOSER.get(step), ahead);
    cut = unfolding.wasCut();
    worth = unfolding.worth();
    within = unfolding.tree();
  }

  /** Shows about as much of it as a report could, to see how long it is. */
  void unfoldAlone(Tree source) {
    step = STEPS - 4;
    unfold(new Unfolding(source, true));
    step = 0;
  }

  /** Whether the texts inside it are to keep to a line each, with their breaks escaped. */
  boolean keepsTextsInline() {
    return shown instanceof Node.Branch && EVER_LOOSER.get(step).innerLines() == 1;
  }

  boolean hasFieldBehind() {
    return cut
        && shown instanceof Node.Branch object
        && object.kind() == Node.Branch.Kind.OBJECT
        && ahead < object.count();
  }

  boolean canGrow() {
    if (whole instanceof Node.Bytes && rank.compareTo(Rank.NAMED) > 0) {
      // Rows of hex are for bytes that the statement is about.
      return false;
    }
    return (cut && step < STEPS - 1) || (!spread && (cut || !fitsOneLine));
  }
}
