package dev.vardump.render;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The options that control how a dump is laid out, converted once to the form that renderers use.
 */
public final class Layout {

  private static volatile @Nullable Layout cached;

  public final Settings settings;
  public final Escapes escapes;
  public final boolean oneLine;
  public final int width;
  public final String space;
  public final String separator;
  public final String separatorSpace;
  public final String hashSeparator;
  public final String colon;
  final String quotes;
  final String quoteKeys;
  public final String indent;
  public final int indentCells;
  public final int separatorCells;
  public final int hashSeparatorCells;

  /**
   * Whether the punctuation options all have their defaults, for which renderers have a fast path.
   */
  public final boolean hasDefaultPunctuation;

  public final boolean align;
  public final boolean endSeparator;
  final boolean index;
  final boolean textBlocks;
  final boolean collapsesRuns;
  final boolean showFinal;
  final boolean showReferences;

  /**
   * Returns the layout for the settings. The last one is cached, since most dumps use the same
   * settings.
   */
  public static Layout of(Settings settings) {
    Layout layout = cached;
    if (layout == null || layout.settings != settings) {
      layout = new Layout(settings);
      cached = layout;
    }
    return layout;
  }

  public Layout(Settings settings) {
    this.settings = settings;
    escapes = new Escapes(settings);
    boolean compress = settings.get(Option.COMPRESS);
    oneLine = compress || !settings.get(Option.MULTILINE);
    int lineWidth = settings.get(Option.LINE_WIDTH);
    width = lineWidth == 0 || oneLine ? Integer.MAX_VALUE : lineWidth;
    space = compress ? "" : " ";
    String separatorOption = settings.get(Option.SEPARATOR);
    separator = separatorOption.stripTrailing();
    separatorSpace = separator.isEmpty() ? " " : space;
    String arrow = settings.get(Option.HASH_SEPARATOR);
    hashSeparator = compress && !arrow.isBlank() ? arrow.strip() : arrow;
    colon = compress ? ":" : ": ";
    quotes = settings.get(Option.SCALAR_QUOTES);
    quoteKeys = settings.get(Option.QUOTE_KEYS);
    indent = settings.get(Option.INDENT);
    indentCells = DisplayWidth.of(indent.replace("\t", "    "));
    separatorCells = DisplayWidth.of(separator);
    hashSeparatorCells = DisplayWidth.of(hashSeparator);
    align = settings.get(Option.ALIGN_HASH);
    endSeparator = settings.get(Option.END_SEPARATOR);
    index = settings.get(Option.INDEX);
    textBlocks = !oneLine && !settings.get(Option.PRINT_ESCAPES);
    collapsesRuns = !settings.get(Option.FULLDUMP);
    showFinal = settings.get(Option.SHOW_READONLY);
    showReferences = settings.get(Option.SHOW_REFCOUNT);
    hasDefaultPunctuation =
        !compress
            && separator.equals(",")
            && quotes.equals("\"")
            && !settings.is(Option.ESCAPE_CHARS, "all")
            && !endSeparator
            && !showFinal
            && !showReferences;
  }

  public String truncationMark(Option<String> mark, int count) {
    return TruncationMark.of(settings, mark, count);
  }

  String truncationMark(Node.Gap gap) {
    return switch (gap.unit()) {
      case ITEMS -> truncationMark(Option.ARRAY_OVERFLOW, gap.count());
      case KEYS -> truncationMark(Option.HASH_OVERFLOW, gap.count());
      case FIELDS -> TruncationMark.of(gap.count(), "field");
      case INSIDE -> "...";
    };
  }

  /** Returns the last line of a truncated dump, which names the limits that applied. */
  public static String truncationNote(Tree tree) {
    return "(shortened by " + String.join(", ", tree.limitsReached()) + ")";
  }
}
