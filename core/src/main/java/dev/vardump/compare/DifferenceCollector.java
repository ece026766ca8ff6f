package dev.vardump.compare;

import dev.vardump.capture.IncompleteView.Reason;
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
 * Collects the differences that one walk finds. A difference in hidden state is reported by its
 * field alone, because the view did not show its values.
 */
final class DifferenceCollector {
  private static final Node NOT_SHOWN =
      new Node.Marker(Node.Marker.Kind.NOTE, TypeName.NONE, "not shown", NodeMetadata.NONE);

  private static final int MAX_IGNORED_FIELDS = 5;

  final List<Comparison.Change> changes = new ArrayList<>();

  /** The types that differ only in what a user's filter leaves out. */
  final Set<String> hiddenByFilters = new TreeSet<>();

  /** The first few fields that differ in library objects that {@code equals} calls equal. */
  final Set<String> ignoredByEquals = new TreeSet<>();

  /** The paths that lead to a change, whether it is shown or hidden. */
  private final Set<ValuePath> changedPaths = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<ValuePath> reportedPaths = Collections.newSetFromMap(new IdentityHashMap<>());

  boolean hasChangeIn(IncompleteViewPair pair) {
    return changedPaths.contains(pair.shownPath) || changedPaths.contains(pair.statePath);
  }

  void add(Comparison.Change change, EnclosingViews context) {
    IncompleteViewPair excusedBy = context.excusedBy();
    if (excusedBy != null) {
      String field = nameOf(firstField(change.path(), excusedBy));
      if (ignoredByEquals.size() < MAX_IGNORED_FIELDS) {
        ignoredByEquals.add(excusedBy.typeName() + (field == null ? "" : "." + field));
      }
      return;
    }
    ValuePath step = change.path();
    while (step != null && changedPaths.add(step)) {
      step = step.parent();
    }
    IncompleteViewPair hiddenBy = context.hiddenBy();
    if (hiddenBy == null) {
      changes.add(change);
    } else {
      addHidden(hiddenBy, firstField(change.path(), hiddenBy));
    }
  }

  /** Called once the pair's views and states have been compared. */
  void close(IncompleteViewPair pair) {
    // Inside an excused object, a library's fields were compared. The JDK's could not be read.
    boolean settled = hasChangeIn(pair) || (pair.context.isExcused() && !pair.isOfJdk());
    String note = settled ? null : pair.remainingDifference();
    if (note != null) {
      add(new Comparison.Change(pair.shownPath, 0, pair.expected, pair.actual, note), pair.context);
    }
  }

  private void addHidden(IncompleteViewPair pair, @Nullable ValuePath field) {
    if (pair.reason == Reason.FILTERED) {
      hiddenByFilters.add(pair.typeName());
    } else if (pair.reason == Reason.DESCRIBED && field != null) {
      if (reportedPaths.add(field)) {
        changes.add(
            new Comparison.Change(
                field, 0, NOT_SHOWN, NOT_SHOWN, "differs, and its class leaves it out"));
      }
    } else if (reportedPaths.add(pair.statePath)) {
      String note =
          pair.reason == Reason.SECRET
              ? "the secret differs"
              : "differs in " + (field == null ? "what is not shown" : nameOf(field));
      changes.add(new Comparison.Change(pair.path, 0, pair.expected, pair.actual, note));
    }
  }

  /** Returns the start of a path, up to the field of the pair's state that it goes through. */
  @SuppressWarnings("ReferenceEquality") // The path was built from that very object.
  private static @Nullable ValuePath firstField(ValuePath path, IncompleteViewPair pair) {
    ValuePath step = path;
    while (step != null && step.parent() != pair.statePath) {
      step = step.parent();
    }
    return nameOf(step) == null ? null : step;
  }

  private static @Nullable String nameOf(@Nullable ValuePath step) {
    return step != null && step.label() instanceof Label.Name name ? name.name() : null;
  }
}
