package dev.vardump.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a smaller tree from a captured one, a value at a time and each under its own limits. A
 * shared branch is expanded where a reader first meets it, so a reference always points back at
 * something that is shown.
 */
public final class Unfolding {
  private static final Label CONTENT = Label.Name.of("get()");
  private static final int LEAF_WORTH = 20;
  private static final int BRANCH_WORTH = 5;

  /** A value that is worth no more than this reads better than a reference to it. */
  private static final int SMALL = 6 * LEAF_WORTH;

  /** Where a branch of the source is expanded, and how fully. */
  private static final class Shown {
    final int id;
    final int value;
    final int levels;
    final int elements;
    boolean open = true;
    boolean cut;
    int worth;

    Shown(int id, int value, int levels, int elements) {
      this.id = id;
      this.value = value;
      this.levels = levels;
      this.elements = elements;
    }
  }

  private final Tree source;
  private final boolean terse;
  private final List<Node.Branch> branches = new ArrayList<>();
  private final List<ValuePath> routes = new ArrayList<>();
  private final Map<Integer, Shown> shown = new HashMap<>();

  /** The number of the value in hand, and what it has come to so far. */
  private int values;

  private int cuts;
  private int worth;

  /** Whether the value in hand is spelled out, though it has been shown as a part of another. */
  private boolean repeats;

  /** So many of the first children of the value in hand get one more level. */
  private int leading;

  /** If it is terse, the objects inside a value have a note for their {@link UnsaidFields}. */
  public Unfolding(Tree source, boolean terse) {
    this.source = source;
    this.terse = terse;
  }

  /** One that can refer to the values so far, and that no later value will refer to. */
  public Unfolding aside() {
    Unfolding copy = new Unfolding(source, terse);
    copy.branches.addAll(branches);
    copy.routes.addAll(routes);
    copy.shown.putAll(shown);
    copy.values = values;
    return copy;
  }

  /** The tree that the references in the values so far are into. */
  public Tree tree() {
    return new Tree(List.of(), branches, routes, source.ambiguous(), List.of());
  }

  /** Whether anything of the last value is left out. */
  public boolean wasCut() {
    return cuts > 0;
  }

  /** A measure of how much the last value tells, by which two limits can be compared. */
  public int worth() {
    return worth;
  }

  public Node add(Node value, ValuePath route, Pruning limits, int leading) {
    this.leading = leading;
    values++;
    cuts = 0;
    worth = 0;
    Shown known =
        source.resolve(value) instanceof Node.Branch branch ? shown.get(branch.id()) : null;
    repeats = known != null && known.worth <= SMALL && routes.get(known.id).parent() != null;
    if (known == null || repeats || !isShownAgain(known, limits, limits.levels())) {
      return unfold(value, route, limits, limits.levels(), AlikeFields.NONE);
    }
    // Looser limits need not show more, and then a reference says the same and that it is the same.
    Map<Integer, Shown> before = new HashMap<>(shown);
    Node again = unfold(value, route, limits, limits.levels(), AlikeFields.NONE);
    if (worth > BRANCH_WORTH + known.worth) {
      return again;
    }
    shown.clear();
    shown.putAll(before);
    worth = known.worth;
    return new Node.Ref(known.id, false);
  }

  private Node unfold(
      Node node, ValuePath route, Pruning limits, int levels, AlikeFields siblings) {
    Node resolved = source.resolve(node);
    if (!(resolved instanceof Node.Branch branch)) {
      Node leaf = limits.applyTo(resolved, route.parent() != null);
      cuts += leaf.equals(resolved) ? 0 : 1;
      worth += LEAF_WORTH + (leaf instanceof Node.Text text ? text.head().length() / 2 : 0);
      worth += leaf instanceof Node.Bytes bytes ? bytes.head().length() : 0;
      return leaf;
    }
    Shown known = shown.get(branch.id());
    if (known != null && !isShownAgain(known, limits, levels)) {
      cuts += known.cut && known.value < values ? 1 : 0;
      worth += known.value < values ? known.worth : BRANCH_WORTH;
      return new Node.Ref(known.id, known.open);
    }
    return expand(branch, route, limits, levels, siblings);
  }

  /** What an earlier value had no room for, a later one may have. */
  private boolean isShownAgain(Shown known, Pruning limits, int levels) {
    boolean roomier =
        levels >= known.levels && (levels > known.levels || limits.elements() > known.elements);
    return known.value < values && (repeats || (known.cut && roomier));
  }

  private Node expand(
      Node.Branch branch, ValuePath route, Pruning limits, int levels, AlikeFields siblings) {
    int id = branches.size();
    branches.add(branch);
    routes.add(route);
    worth += BRANCH_WORTH;
    List<Child> children = branch.children();
    if (levels == 0 && !children.isEmpty()) {
      cuts++;
      children = List.of(gap(Node.Gap.Unit.INSIDE, children.size()));
    } else if (!children.isEmpty()) {
      Shown here = new Shown(id, values, levels, limits.elements());
      shown.put(branch.id(), here);
      int cutsBefore = cuts;
      int worthBefore = worth;
      children =
          children(branch, route, limits, isWrapper(branch, route) ? levels : levels - 1, siblings);
      here.open = false;
      here.cut = cuts > cutsBefore;
      here.worth = worth - worthBefore;
    }
    Node.Branch unfolded =
        new Node.Branch(
            id,
            branch.kind(),
            branch.type(),
            branch.size(),
            children,
            branch.references(),
            branch.notes());
    branches.set(id, unfolded);
    return unfolded;
  }

  /** One such as an Optional says nothing without its content. A chain of them must still end. */
  private static boolean isWrapper(Node.Branch branch, ValuePath route) {
    return branch.children().size() == 1
        && branch.children().get(0).label() == Label.Blank.NONE
        && !route.label().equals(CONTENT);
  }

  private List<Child> children(
      Node.Branch branch, ValuePath route, Pruning limits, int levels, AlikeFields siblings) {
    List<Child> all = branch.children();
    if (branch.kind() == Node.Branch.Kind.OBJECT) {
      UnsaidFields fields =
          terse && route.parent() != null
              ? UnsaidFields.of(branch, siblings)
              : new UnsaidFields(all, null);
      List<Child> said = siblings.tellingFirst(fields.said(), limits.fields());
      List<Child> kept = some(said, limits.fields(), Node.Gap.Unit.FIELDS, route, limits, levels);
      if (fields.note() != null) {
        kept.add(fields.note());
      }
      return kept;
    }
    // What a container holds comes before any fields of its own.
    List<Child> fields = all.stream().filter(child -> child.label() instanceof Label.Name).toList();
    List<Child> held =
        all.stream().filter(child -> !(child.label() instanceof Label.Name)).toList();
    Node.Gap.Unit unit = branch.kind().hasItems() ? Node.Gap.Unit.ITEMS : Node.Gap.Unit.KEYS;
    List<Child> kept = some(held, limits.elements(), unit, route, limits, levels);
    kept.addAll(some(fields, limits.fields(), Node.Gap.Unit.FIELDS, route, limits, levels));
    return kept;
  }

  private List<Child> some(
      List<Child> all, int most, Node.Gap.Unit unit, ValuePath route, Pruning limits, int levels) {
    List<Child> kept = new ArrayList<>();
    AlikeFields siblings =
        unit == Node.Gap.Unit.FIELDS || levels == 0
            ? AlikeFields.NONE
            : AlikeFields.among(all, source);
    int skipped = 0;
    for (Child child : all) {
      // Saying that one was skipped takes as much room as showing it.
      if (kept.size() < most || all.size() == most + 1) {
        Label label =
            child.label() instanceof Label.Key key
                ? new Label.Key(
                    unfold(key.key(), route.toKeyOf(child), limits, levels, AlikeFields.NONE))
                : child.label();
        ValuePath to =
            label == Label.Blank.NONE ? new ValuePath(route, CONTENT, 0) : route.to(child);
        boolean deeper = route.parent() == null && kept.size() < leading;
        Node value = unfold(child.value(), to, limits, deeper ? levels + 1 : levels, siblings);
        if (kept.isEmpty()) {
          siblings = siblings.after(source.resolve(child.value()), value);
        }
        kept.add(new Child(label, child.position(), value));
      } else if (child.value() instanceof Node.Gap gap) {
        skipped = gap.count() < 0 || skipped < 0 ? -1 : skipped + gap.count();
      } else if (skipped >= 0) {
        skipped++;
      }
    }
    if (skipped != 0) {
      cuts++;
      kept.add(gap(unit, skipped));
    }
    return kept;
  }

  private static Child gap(Node.Gap.Unit unit, int count) {
    return Child.unlabelled(new Node.Gap(unit, count));
  }
}
