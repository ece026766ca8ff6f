package dev.vardump.junit.report;

import dev.vardump.option.table.Settings;
import dev.vardump.render.Section;
import dev.vardump.tree.Tree;
import dev.vardump.tree.Unfolding;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Fits captured values into a number of lines. Each gets one line, and the rest of the room goes to
 * them rank by rank, a little at a time, so one huge value takes nothing from the small one that
 * explains a failure.
 */
final class Abridgement {
  private static final int MOST_MISSES = 4;
  private static final int MOST_LINES_OF_LINK = 5;
  private static final int LINES_THAT_ROWS_MAY_ALWAYS_TAKE = 2;

  /** A blank line, the title, and two lines for its type and message. */
  private static final int LINES_OF_EXCEPTION = 4;

  private final Tree tree;
  private final Settings settings;
  private final List<Listing> listings = new ArrayList<>();
  private boolean packed = true;
  private int firstScreen;

  Abridgement(Tree tree, Settings settings) {
    this.tree = tree;
    this.settings = settings;
  }

  /** Adds a section, in the order of reading. */
  Listing add(
      Section section, ValueGroup.Style style, UnaryOperator<String> qualifier, List<Rank> ranks) {
    Listing listing = new Listing(section, style, qualifier, ranks, settings);
    listings.add(listing);
    return listing;
  }

  /**
   * Returns how many values got no line at all. One line is then left free to say so.
   *
   * @param firstScreen the part of the room that a reader sees first
   */
  int fit(int room, int firstScreen) {
    this.firstScreen = firstScreen;
    List<String> labels = entries().stream().map(entry -> entry.label).toList();
    int dropped = 0;
    for (int excess = labels.size() - Math.max(0, room); excess > 0; excess--) {
      dropped += dropOne();
    }
    listings.forEach(listing -> listing.qualifyAmong(labels));
    List<ValuePath> routes = entries().stream().map(entry -> entry.route).toList();
    for (ListedValue value : entries()) {
      value.hasOwnName = routes.indexOf(value.route) == routes.lastIndexOf(value.route);
    }
    entries().forEach(this::fillOneLine);
    int ofOthers = (int) entries().stream().filter(entry -> entry.rank != Rank.ANSWER).count();
    grow(Rank.ANSWER, room + Math.max(0, ofOthers - room / 3) - (dropped > 0 ? 1 : 0));
    while (layOut(null) > room - (dropped > 0 ? 1 : 0) && !entries().isEmpty()) {
      dropped += dropOne();
    }
    for (ListedValue value : entries()) {
      if (value.rank == Rank.STEP && value.cut) {
        showWholeIfSmall(value, room - (dropped > 0 ? 1 : 0));
      }
    }
    for (Rank rank : List.of(Rank.NAMED, Rank.VARIABLE, Rank.FIELD)) {
      grow(rank, room - (dropped > 0 ? 1 : 0));
    }
    layOut(null);
    return dropped;
  }

  /** What has been fitted is packed. It is laid out as any dump is, if it then fits whole. */
  void unpackWithin(int lines) {
    packed = false;
    packed =
        layOut(null) > lines
            || entries().stream().anyMatch(each -> each.cut || !(each.spread || each.fitsOneLine));
    layOut(null);
  }

  private List<ListedValue> entries() {
    return listings.stream().flatMap(listing -> listing.values.stream()).toList();
  }

  /** The last of the lowest rank; but of a statement's rows, the first. */
  private int dropOne() {
    Listing from = null;
    ListedValue least = null;
    for (Listing listing : listings) {
      for (ListedValue value : listing.values) {
        boolean laterRow = listing.equals(from) && listing.style == ValueGroup.Style.ROWS;
        if (least == null || (!laterRow && value.rank.compareTo(least.rank) >= 0)) {
          from = listing;
          least = value;
        }
      }
    }
    return from != null && from.values.remove(least) ? 1 : 0;
  }

  /** Gives it the limits that show the most on one line. */
  private void fillOneLine(ListedValue value) {
    int best = 0;
    int most = 0;
    value.cut = true;
    for (int step = 0; step < ListedValue.STEPS && value.cut; step++) {
      value.step = step;
      layOut(value);
      if (value.fitsOneLine && (value.worth > most || !value.cut)) {
        best = step;
        most = value.worth;
      }
    }
    value.step = best;
  }

  private void grow(Rank rank, int room) {
    layOut(null);
    List<ListedValue> growing = new ArrayList<>(entries());
    growing.removeIf(value -> value.rank != rank);
    // Of two that are as small, the later is nearer to the failure.
    Collections.reverse(growing);
    growByWholeSteps(new ArrayList<>(growing), room);
    if (rank == Rank.ANSWER || rank == Rank.NAMED) {
      growing.forEach(value -> growByFields(value, room));
    }
  }

  /** The next link shows only the part that it picks, and the fault may be in the others. */
  private void showWholeIfSmall(ListedValue link, int room) {
    int step = link.step;
    link.step = ListedValue.STEPS - 1;
    link.spread = true;
    if (layOut(null) > room
        || link.cut
        || link.lines.size() > MOST_LINES_OF_LINK
        || buriesAnswer()) {
      link.step = step;
      link.spread = false;
    }
  }

  /** One long field must not keep the short ones before it folded. */
  private void growByFields(ListedValue value, int room) {
    while (value.spread && value.hasFieldBehind()) {
      value.ahead++;
      if (layOut(null) > room || buriesAnswer()) {
        value.ahead--;
        layOut(null);
        return;
      }
    }
  }

  private void growByWholeSteps(List<ListedValue> growing, int room) {
    while (true) {
      growing.removeIf(value -> !value.canGrow());
      ListedValue smallest =
          growing.stream().min(Comparator.comparingInt(value -> value.lines.size())).orElse(null);
      if (smallest == null) {
        return;
      } else if (!tryToGrow(smallest, room)) {
        growing.remove(smallest);
      }
    }
  }

  /** A later step can fit where an earlier one did not, being deeper but narrower. */
  private boolean tryToGrow(ListedValue value, int room) {
    int step = value.step;
    boolean spread = value.spread;
    int shown = value.worth;
    value.spread = true;
    for (int next = spread ? step + 1 : step, misses = 0;
        next < ListedValue.STEPS && misses < MOST_MISSES;
        next++) {
      value.step = next;
      boolean fits = layOut(null) <= room && !buriesAnswer();
      if (fits && (value.worth > shown || !value.cut)) {
        return true;
      }
      misses += fits ? 0 : 1;
    }
    value.step = step;
    value.spread = spread;
    layOut(null);
    return false;
  }

  /** Whether rows have grown to bury what is nearer to the failure than they are. */
  private boolean buriesAnswer() {
    int above = 0;
    int beneathRows = 0;
    for (Listing listing : listings) {
      if (listing.holdsException()) {
        return beneathRows > LINES_THAT_ROWS_MAY_ALWAYS_TAKE
            && above + LINES_OF_EXCEPTION > firstScreen;
      }
      above += listing.height();
      beneathRows += listing.linesBeneathRows();
    }
    return listings.stream().anyMatch(Listing::buriesLastRow);
  }

  /** Writes every value, or just one, and returns the number of lines. */
  private int layOut(@Nullable ListedValue only) {
    Unfolding unfolding = new Unfolding(tree, packed);
    int lines = 0;
    for (Listing listing : listings) {
      for (ListedValue value : listing.values) {
        // What has no name of its own cannot be referred to.
        boolean apart = listing.style == ValueGroup.Style.CALLS || !value.hasOwnName;
        value.unfold(apart ? unfolding.aside() : unfolding);
        if (only == null || only.equals(value)) {
          listing.write(value, packed);
        }
        if (value.equals(only)) {
          return value.lines.size();
        }
      }
      lines += listing.height();
    }
    return lines;
  }
}
