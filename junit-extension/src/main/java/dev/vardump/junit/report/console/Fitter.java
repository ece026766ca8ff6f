package dev.vardump.junit.report.console;

import dev.vardump.junit.report.Priority;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shares a number of lines among the values of a report.
 *
 * <p>It takes one priority at a time. Each value of that priority gets a line while there are any,
 * and then the values share the spare lines equally, the shortest first, so that what one does not
 * need goes to the others. Up to a third of the room is held back for the lower priorities.
 */
final class Fitter {
  /** A value or call that can be written in more or fewer lines. */
  interface Entry {
    Priority priority();

    /** Returns as much as fits in this many lines, and always at least one line. */
    List<String> print(int maxLines);

    /** Tells the entry that it will be shown, so that entries printed later may refer to it. */
    default void markShown() {}
  }

  /** Entries under a title, which takes a line as soon as any of them is shown. */
  static final class Group {
    final String title;
    final List<Entry> entries;

    /** Whether the first entries are dropped before the last ones. */
    final boolean lastMattersMost;

    Group(String title, List<? extends Entry> entries, boolean lastMattersMost) {
      this.title = title;
      this.entries = List.copyOf(entries);
      this.lastMattersMost = lastMattersMost;
    }
  }

  private final List<Group> groups;
  private final Set<Group> titled = new HashSet<>();
  private final Map<Entry, List<String>> printed = new HashMap<>();
  private int free;

  /** Fits the groups into this many lines. */
  Fitter(List<Group> groups, int room) {
    this.groups = groups;
    free = room;
    for (Priority priority : Priority.values()) {
      List<Entry> admitted = admit(priority);
      int heldBack = Math.min(linesNeededBelow(priority), room / 3);
      expand(admitted, priority.maxLines(), Math.max(0, free - heldBack));
    }
  }

  /** Returns the title and the entries' lines, or nothing if no entry got any room. */
  List<String> linesOf(Group group) {
    List<String> lines = new ArrayList<>();
    if (titled.contains(group)) {
      lines.add(group.title);
      group.entries.forEach(entry -> lines.addAll(printed.getOrDefault(entry, List.of())));
    }
    return lines;
  }

  /** Returns the number of entries that got no line. */
  int dropped() {
    return groups.stream().mapToInt(group -> group.entries.size()).sum() - printed.size();
  }

  private List<Entry> admit(Priority priority) {
    List<Entry> admitted = new ArrayList<>();
    for (Group group : groups) {
      List<Entry> entries =
          group.entries.stream().filter(entry -> entry.priority() == priority).toList();
      int titleLines = titled.contains(group) ? 0 : 1;
      int count = Math.min(entries.size(), free - titleLines);
      if (count > 0) {
        int first = group.lastMattersMost ? entries.size() - count : 0;
        admitted.addAll(entries.subList(first, first + count));
        titled.add(group);
        free -= titleLines + count;
      }
    }
    return admitted;
  }

  private int linesNeededBelow(Priority priority) {
    int lines = 0;
    for (Group group : groups) {
      int count =
          (int) group.entries.stream().filter(e -> e.priority().compareTo(priority) > 0).count();
      lines += count == 0 || titled.contains(group) ? count : count + 1;
    }
    return lines;
  }

  private void expand(List<Entry> entries, int maxLines, int spare) {
    Map<Entry, Integer> wanted = new HashMap<>();
    entries.forEach(entry -> wanted.put(entry, maxLines == 1 ? 1 : entry.print(maxLines).size()));
    entries.sort(Comparator.comparingInt(entry -> wanted.getOrDefault(entry, 1)));
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      int share = spare / (entries.size() - i);
      List<String> lines = entry.print(Math.min(maxLines, 1 + share));
      entry.markShown();
      printed.put(entry, lines);
      spare -= lines.size() - 1;
      free -= lines.size() - 1;
    }
  }
}
