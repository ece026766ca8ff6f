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
  private static final int MAX_STRING_LENGTH = 200;
  private static final String ELLIPSIS = "...";

  private BriefRenderer() {}

  /**
   * Returns the settings to capture with, in which the {@code brief.*} limits replace the usual
   * ones.
   */
  public static Settings limits(Settings settings) {
    int elements = settings.get(Option.BRIEF_MAX_ELEMENTS);
    return settings
        .with(Option.FULLDUMP, false)
        .with(Option.MULTILINE, false)
        .with(Option.ARRAY_MAX, elements)
        .with(Option.HASH_MAX, elements)
        .with(Option.MAX_DEPTH, settings.get(Option.BRIEF_MAX_DEPTH))
        .with(Option.STRING_MAX, Math.min(settings.limit(Option.STRING_MAX), MAX_STRING_LENGTH));
  }

  /** Writes the roots with commas between them, a labelled root as {@code name: value}. */
  public static String render(Tree tree, Settings settings) {
    Layout layout = new Layout(settings.with(Option.MULTILINE, false));
    TextWriter out = TextWriter.plain();
    NodeFormatter formatter = new NodeFormatter(tree, layout, out);
    for (Tree.Root root : tree.roots()) {
      if (!out.isEmpty()) {
        out.put(Style.PLAIN, layout.separator + layout.separatorSpace);
      }
      if (root.label() != null) {
        formatter.field(Label.Name.of(root.label()));
      }
      formatter.line(root.value());
    }
    return shorten(out.finish(), settings);
  }

  /** Truncates a line to {@code brief.max_length}, which includes the ellipsis. */
  public static String shorten(String line, Settings settings) {
    int maxLength = settings.get(Option.BRIEF_MAX_LENGTH);
    if (maxLength == 0 || line.length() <= maxLength) {
      return line;
    }
    int end = Math.max(0, maxLength - ELLIPSIS.length());
    end -= end > 0 && Character.isHighSurrogate(line.charAt(end - 1)) ? 1 : 0;
    return line.substring(0, end) + ELLIPSIS.substring(0, Math.min(maxLength, ELLIPSIS.length()));
  }
}
