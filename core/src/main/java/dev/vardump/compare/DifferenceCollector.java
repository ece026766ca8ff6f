package dev.vardump.compare;

import dev.vardump.capture.IncompleteView;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The differences of one walk. One behind a view is told by its place, since its values were kept
 * back.
 */
final class DifferenceCollector {
  private static final Node NOT_SHOWN =
      new Node.Marker(Node.Marker.Kind.NOTE, TypeName.NONE, "not shown", NodeMetadata.NONE);

  final List<Comparison.Change> changes = new ArrayList<>();

  /** The types in which only what a filter leaves out differs. */
  final Set<String> filtered = new TreeSet<>();

  /** The routes that lead to a change, shown or not. */
  private final Set<ValuePath> changed = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<ValuePath> told = Collections.newSetFromMap(new IdentityHashMap<>());

  boolean hasChangeIn(IncompleteViewPair pair) {
    return changed.contains(pair.shownWay) || changed.contains(pair.stateWay);
  }

  void add(Comparison.Change change, @Nullable IncompleteViewPair behind) {
    ValuePath step = change.route();
    while (step != null && changed.add(step)) {
      step = step.parent();
    }
    if (behind == null) {
      changes.add(change);
    } else {
      addBehind(behind, firstField(change.route(), behind));
    }
  }

  /** Called when all behind the pair has been compared. */
  void close(IncompleteViewPair pair) {
    String note = hasChangeIn(pair) ? null : pair.lastWord();
    if (note != null) {
      add(new Comparison.Change(pair.shownWay, 0, pair.expected, pair.actual, note), pair.behind);
    }
  }

  private void addBehind(IncompleteViewPair pair, @Nullable ValuePath field) {
    if (pair.reason == IncompleteView.Reason.FILTERED) {
      filtered.add(pair.typeName());
    } else if (pair.reason == IncompleteView.Reason.DESCRIBED && field != null) {
      if (told.add(field)) {
        changes.add(
            new Comparison.Change(
                field, 0, NOT_SHOWN, NOT_SHOWN, "differs, and its class leaves it out"));
      }
    } else if (told.add(pair.stateWay)) {
      String note =
          pair.reason == IncompleteView.Reason.SECRET
              ? "the secret differs"
              : field != null && field.label() instanceof Label.Name name
                  ? "differs in " + name.name()
                  : "differs in what is not shown";
      changes.add(new Comparison.Change(pair.way, 0, pair.expected, pair.actual, note));
    }
  }

  @SuppressWarnings("ReferenceEquality") // The walk goes back to that very step.
  private static @Nullable ValuePath firstField(ValuePath route, IncompleteViewPair pair) {
    ValuePath step = route;
    while (step != null && step.parent() != pair.stateWay) {
      step = step.parent();
    }
    return step != null && step.label() instanceof Label.Name ? step : null;
  }
}
