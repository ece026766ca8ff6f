package dev.vardump.host.report;

import dev.vardump.option.table.Settings;
import dev.vardump.render.Section;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Pruning;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Fits captured values into a number of lines. The largest give way first, so one huge field takes
 * nothing from the small variable that explains a failure.
 */
public final class Abridgement {
  private static final String CLOSING_LINE = "\n(shortened to fit; the full report has more)";

  /** A very long line takes the room of several. */
  private static final int CHARS_A_LINE = 160;

  /** Long lists go first, since their later items say least. */
  private static final List<Pruning> EVER_TIGHTER =
      List.of(
          new Pruning(Integer.MAX_VALUE, 1000, 100_000),
          new Pruning(20, 30, 2000),
          new Pruning(12, 10, 1000),
          new Pruning(8, 5, 600),
          new Pruning(6, 3, 400),
          new Pruning(4, 3, 300),
          new Pruning(3, 3, 200),
          new Pruning(2, 3, 120),
          new Pruning(1, 2, 80),
          new Pruning(0, 0, 60));

  /** One value, at the step of pruning that it has come to. */
  private final class Entry {
    final Tree.Root whole;
    Tree.Root shown;
    int step = -1;
    int lines;

    Entry(Tree.Root whole) {
      this.whole = whole;
      shown = whole;
      tighten();
    }

    void tighten() {
      step++;
      shown =
          new Tree.Root(
              whole.label(), whole.route(), EVER_TIGHTER.get(step).applyTo(whole.value()));
      String text =
          TextRenderer.render(uncut, List.of(new Section("", List.of(shown))), settings, null);
      lines = text.strip().lines().mapToInt(line -> 1 + line.length() / CHARS_A_LINE).sum();
    }

    boolean canTighten() {
      return lines > 1 && step < EVER_TIGHTER.size() - 1;
    }
  }

  private final Tree uncut;
  private final Settings settings;

  private Abridgement(Tree tree, Settings settings) {
    this.uncut =
        new Tree(tree.roots(), tree.branches(), tree.routes(), tree.ambiguous(), List.of());
    this.settings = settings;
  }

  /** It takes more lines only if there are more values than that. */
  public static String of(Tree tree, List<Section> sections, Settings settings, int lines) {
    Abridgement abridgement = new Abridgement(tree, settings);
    List<Entry> entries = new ArrayList<>();
    for (Section section : sections) {
      section.roots().forEach(root -> entries.add(abridgement.new Entry(root)));
    }
    boolean shortened = fit(entries, lines - sections.size());
    List<Section> fitted = new ArrayList<>();
    int next = 0;
    for (Section section : sections) {
      List<Entry> own = entries.subList(next, next + section.roots().size());
      fitted.add(new Section(section.title(), own.stream().map(entry -> entry.shown).toList()));
      next += own.size();
    }
    return shortened
        ? TextRenderer.render(abridgement.uncut, fitted, settings, null) + CLOSING_LINE
        : TextRenderer.render(tree, fitted, settings, null);
  }

  private static boolean fit(List<Entry> entries, int room) {
    boolean shortened = false;
    while (entries.stream().mapToInt(entry -> entry.lines).sum() > room) {
      Entry largest =
          entries.stream()
              .filter(Entry::canTighten)
              .max(Comparator.comparingInt(entry -> entry.lines))
              .orElse(null);
      if (largest == null) {
        break;
      }
      largest.tighten();
      shortened = true;
    }
    return shortened;
  }
}
