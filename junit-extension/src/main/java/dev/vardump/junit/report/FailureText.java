package dev.vardump.junit.report;

import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.Section;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.session.CapturedValues;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a failure out for the console: the answer first, and then what there is room for. */
final class FailureText {
  /** A group of values, and what was captured of them. */
  record Part(ValueGroup group, Section section) {}

  /** What is said of one finding. */
  record Block(
      String heading, List<String> code, @Nullable DiffRenderer differences, List<Part> parts) {}

  /** What a reader takes in at a glance. A report that would be longer is packed. */
  private static final int FIRST_SCREEN = 15;

  private final int room;
  private final Tree tree;
  private final Abridgement abridgement;
  private final List<List<String>> heads = new ArrayList<>();
  private final List<List<Listing>> listings = new ArrayList<>();

  /** The lines that are not a listing's, and the least that the listings so far will take. */
  private int fixed;

  private int promised;

  FailureText(CapturedValues values, int room) {
    this.room = room;
    tree = values.tree();
    abridgement = new Abridgement(tree, values.settings());
  }

  /** The lines before the closing ones, with a blank one last. */
  List<String> write(List<Block> blocks, int unlisted, List<Part> variables) {
    int skipped = unlisted;
    int forVariables = Math.min(room / 5, sizeOf(variables));
    for (Block block : blocks) {
      List<String> head = headOf(block, blocks.size());
      int size = head.size() + sizeOf(block.parts);
      if (skipped > unlisted
          || (heads.size() > 1 && fixed + promised + size > room - forVariables - 2)) {
        skipped++;
      } else {
        add(head, block.parts);
      }
    }
    add(skipped == 0 ? List.of() : List.of(TruncationMark.of(skipped, "failure"), ""), variables);
    int dropped = abridgement.fit(room - fixed, FIRST_SCREEN - heads.get(0).size());
    if (dropped == 0) {
      // The last line is blank.
      abridgement.unpackWithin(Math.min(room, FIRST_SCREEN + 1) - fixed);
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < heads.size(); i++) {
      lines.addAll(heads.get(i));
      listings.get(i).forEach(listing -> lines.addAll(listing.lines()));
      if (dropped > 0 && i == heads.size() - 1) {
        lines.add(TruncationMark.of(dropped, "value"));
      }
      if (!lines.get(lines.size() - 1).isEmpty()) {
        lines.add("");
      }
    }
    return lines.size() > room ? lines.subList(0, Math.max(1, room)) : lines;
  }

  private static int sizeOf(List<Part> parts) {
    return parts.stream().mapToInt(part -> 1 + part.group.items().size()).sum()
        + (parts.isEmpty() ? 0 : 1);
  }

  private List<String> headOf(Block block, int findings) {
    List<String> lines = new ArrayList<>(List.of(block.heading));
    block.code.forEach(row -> lines.add("  " + row));
    lines.add("");
    DiffRenderer differences = block.differences;
    if (differences != null) {
      int most = Math.max(3, room / (block.parts.isEmpty() ? 2 : 4) / Math.max(1, findings - 1));
      int rows = most;
      // A long difference takes three lines.
      while (rows > 1 && differences.text(rows).lines().count() > most + 2) {
        rows--;
      }
      lines.addAll(differences.text(rows).lines().toList());
      if (block.parts.isEmpty()) {
        lines.add("");
      }
    }
    return lines;
  }

  private void add(List<String> head, List<Part> parts) {
    List<Listing> own = new ArrayList<>();
    for (Part part : parts) {
      ValueGroup group = part.group;
      List<Rank> ranks = group.items().stream().map(ValueGroup.Item::rank).toList();
      Listing listing = abridgement.add(part.section, group.style(), group.qualifier(), ranks);
      // Fields have the named ones first, which may be all that matters of dozens.
      if (!ranks.contains(Rank.FIELD)) {
        listing.putShortFirst(tree);
      }
      own.add(listing);
    }
    heads.add(head);
    listings.add(own);
    int blank = parts.isEmpty() ? 0 : 1;
    fixed += head.size() + blank;
    promised += sizeOf(parts) - blank;
  }
}
