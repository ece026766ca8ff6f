package dev.vardump.render.text;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.TextWriter;
import dev.vardump.tree.Label;
import dev.vardump.tree.Tree;

/** Writes values on one short line, for logs and messages. */
public final class BriefRenderer {
  private static final int LONGEST_STRING = 200;
  private static final String ELLIPSIS = "...";

  private BriefRenderer() {}

  /** The settings to capture with, in which the {@code brief.*} limits replace the usual ones. */
  public static Settings limits(Settings settings) {
    int elements = settings.get(Option.BRIEF_MAX_ELEMENTS);
    return settings
        .with(Option.FULLDUMP, false)
        .with(Option.MULTILINE, false)
        .with(Option.ARRAY_MAX, elements)
        .with(Option.HASH_MAX, elements)
        .with(Option.MAX_DEPTH, settings.get(Option.BRIEF_MAX_DEPTH))
        .with(Option.STRING_MAX, Math.min(settings.limit(Option.STRING_MAX), LONGEST_STRING));
  }

  /** The roots with commas between them, a labelled one as {@code name: value}. */
  public static String render(Tree tree, Settings settings) {
    Layout look = new Layout(settings.with(Option.MULTILINE, false));
    TextWriter pen = TextWriter.plain();
    NodeFormatter phrases = new NodeFormatter(tree, look, pen);
    for (Tree.Root root : tree.roots()) {
      if (!pen.isEmpty()) {
        pen.put(Style.PLAIN, look.separator + look.separatorSpace);
      }
      if (root.label() != null) {
        phrases.field(Label.Name.of(root.label()));
      }
      phrases.line(root.value());
    }
    return shorten(pen.finish(), settings);
  }

  /** Cuts a line to {@code brief.max_length}, the mark of the cut included. */
  public static String shorten(String line, Settings settings) {
    int longest = settings.get(Option.BRIEF_MAX_LENGTH);
    if (longest == 0 || line.length() <= longest) {
      return line;
    }
    int end = Math.max(0, longest - ELLIPSIS.length());
    end -= end > 0 && Character.isHighSurrogate(line.charAt(end - 1)) ? 1 : 0;
    return line.substring(0, end) + ELLIPSIS.substring(0, Math.min(longest, ELLIPSIS.length()));
  }
}
