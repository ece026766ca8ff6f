package dev.vardump.option;

import static dev.vardump.option.table.OptionDefinition.Access.CODE;
import static dev.vardump.option.table.OptionDefinition.Access.LIMIT;
import static dev.vardump.option.table.OptionDefinition.Access.LOOK;
import static dev.vardump.option.table.OptionDefinition.define;
import static dev.vardump.option.table.ValueSyntax.COUNT;
import static dev.vardump.option.table.ValueSyntax.FLAG;
import static dev.vardump.option.table.ValueSyntax.NAMES;
import static dev.vardump.option.table.ValueSyntax.TEXT;
import static dev.vardump.option.table.ValueSyntax.oneOf;

import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Themes;
import dev.vardump.option.table.ValueSyntax;
import java.util.List;

/**
 * The table of options, for setting one with its type checked:
 *
 * <pre>{@code
 * Dumper dumper = Dumper.configured().with(Option.ARRAY_MAX, 20);
 * }</pre>
 *
 * <p>Files and templates use the {@linkplain #name names}. For a limit, 0 means none.
 *
 * @param <T> the type of the option's values
 */
public sealed interface Option<T> permits OptionDefinition {
  /** The most values in one dump. */
  Option<Integer> NODE_MAX = define("node_max", COUNT, 5000, LIMIT, "The most values in one dump.");

  /** The most characters of strings in one dump. */
  Option<Integer> TEXT_MAX =
      define("text_max", COUNT, 200_000, LIMIT, "The most characters of strings in one dump.");

  /** The levels shown. */
  Option<Integer> MAX_DEPTH = define("max_depth", COUNT, 20, LIMIT, "The levels shown.");

  /** The most characters of one string. */
  Option<Integer> STRING_MAX =
      define("string_max", COUNT, 4096, LIMIT, "The most characters of one string.");

  /** The most items of one array or collection. */
  Option<Integer> ARRAY_MAX =
      define("array_max", COUNT, 100, LIMIT, "The most items of one array or collection.");

  /** The most entries of one map. */
  Option<Integer> HASH_MAX = define("hash_max", COUNT, 100, LIMIT, "The most entries of one map.");

  /** Which part of a cut string stays. */
  Option<String> STRING_PRESERVE =
      define(
          "string_preserve",
          ValueSyntax.PRESERVE,
          "begin",
          LOOK,
          "Which part of a cut string stays.");

  /** Which part of a cut array or collection stays. */
  Option<String> ARRAY_PRESERVE =
      define(
          "array_preserve",
          ValueSyntax.PRESERVE,
          "begin",
          LOOK,
          "Which part of a cut array or collection stays.");

  /** Which part of a cut map stays. */
  Option<String> HASH_PRESERVE =
      define(
          "hash_preserve", ValueSyntax.PRESERVE, "begin", LOOK, "Which part of a cut map stays.");

  /** The mark of a cut in a string. */
  Option<String> STRING_OVERFLOW =
      define(
          "string_overflow",
          TEXT,
          "(...skipping __SKIPPED__ chars...)",
          LOOK,
          "The mark of a cut in a string.");

  /** The mark of a cut in an array or collection. */
  Option<String> ARRAY_OVERFLOW =
      define(
          "array_overflow",
          TEXT,
          "(...skipping __SKIPPED__ items...)",
          LOOK,
          "The mark of a cut in an array or collection.");

  /** The mark of a cut in a map. */
  Option<String> HASH_OVERFLOW =
      define(
          "hash_overflow",
          TEXT,
          "(...skipping __SKIPPED__ keys...)",
          LOOK,
          "The mark of a cut in a map.");

  /** Lifts the limits on values, text, depth, strings, arrays, maps and libraries. */
  Option<Boolean> FULLDUMP =
      define(
          "fulldump",
          FLAG,
          false,
          CODE,
          "Lifts the limits on values, text, depth, strings, arrays, maps and libraries.");

  /** The most values a diff compares on each side. A diff ignores the other limits. */
  Option<Integer> DIFF_MAX =
      define(
          "diff_max",
          COUNT,
          1_000_000,
          LIMIT,
          "The most values a diff compares on each side. A diff ignores the other limits.");

  /** The terminal cells in a line. */
  Option<Integer> LINE_WIDTH =
      define("line_width", COUNT, 100, LOOK, "The terminal cells in a line.");

  /** One level of indentation. */
  Option<String> INDENT =
      define("indent", ValueSyntax.INDENT, "  ", LOOK, "One level of indentation.");

  /** Whether a dump may take several lines. */
  Option<Boolean> MULTILINE =
      define("multiline", FLAG, true, LOOK, "Whether a dump may take several lines.");

  /** Writes one line with no optional spaces. */
  Option<Boolean> COMPRESS =
      define("compress", FLAG, false, LOOK, "Writes one line with no optional spaces.");

  /** Writes {@code [0]} before items that have a line each. */
  Option<Boolean> INDEX =
      define("index", FLAG, true, LOOK, "Writes `[0]` before items that have a line each.");

  /** What stands between children. */
  Option<String> SEPARATOR = define("separator", TEXT, ",", LOOK, "What stands between children.");

  /** Writes the separator after the last child too. */
  Option<Boolean> END_SEPARATOR =
      define("end_separator", FLAG, false, LOOK, "Writes the separator after the last child too.");

  /** What stands between a key and its value. */
  Option<String> HASH_SEPARATOR =
      define("hash_separator", TEXT, " => ", LOOK, "What stands between a key and its value.");

  /** Starts the values of a broken map or object in one column. */
  Option<Boolean> ALIGN_HASH =
      define(
          "align_hash",
          FLAG,
          false,
          LOOK,
          "Starts the values of a broken map or object in one column.");

  /**
   * What is sorted: {@code auto} hash containers only, {@code true} ordered maps and fields too,
   * {@code false} nothing.
   */
  Option<String> SORT_KEYS =
      define(
          "sort_keys",
          oneOf("auto", "true", "false"),
          "auto",
          LOOK,
          "What is sorted: `auto` hash containers only, `true` ordered maps and fields too, `false` nothing.");

  /** Whether string keys are quoted. {@code auto} drops the quotes of identifiers. */
  Option<String> QUOTE_KEYS =
      define(
          "quote_keys",
          oneOf("true", "auto", "false"),
          "true",
          LOOK,
          "Whether string keys are quoted. `auto` drops the quotes of identifiers.");

  /** What stands around a string. */
  Option<String> SCALAR_QUOTES =
      define("scalar_quotes", TEXT, "\"", LOOK, "What stands around a string.");

  /** Writes line breaks as escapes instead of a text block. */
  Option<Boolean> PRINT_ESCAPES =
      define(
          "print_escapes",
          FLAG,
          false,
          LOOK,
          "Writes line breaks as escapes instead of a text block.");

  /** Which visible characters are escaped too. */
  Option<String> ESCAPE_CHARS =
      define(
          "escape_chars",
          oneOf("none", "nonascii", "nonlatin1", "all"),
          "none",
          LOOK,
          "Which visible characters are escaped too.");

  /** Writes escapes with the character's Unicode name. */
  Option<Boolean> UNICODE_CHARNAMES =
      define(
          "unicode_charnames",
          FLAG,
          false,
          LOOK,
          "Writes escapes with the character's Unicode name.");

  /** How byte arrays and buffers are shown. */
  Option<String> BYTES =
      define(
          "bytes",
          oneOf("hex", "base64", "numbers"),
          "hex",
          LOOK,
          "How byte arrays and buffers are shown.");

  /** Fields and keys to leave out: names, which may hold {@code *}, or {@code Type.field}. */
  Option<List<String>> IGNORE_KEYS =
      define(
          "ignore_keys",
          NAMES,
          List.of(),
          LOOK,
          "Fields and keys to leave out: names, which may hold `*`, or `Type.field`.");

  /** Whether secrets are masked. */
  Option<Boolean> REDACT = define("redact", FLAG, true, CODE, "Whether secrets are masked.");

  /** More names to mask, written as for {@code ignore_keys}. */
  Option<List<String>> REDACT_KEYS =
      define(
          "redact_keys",
          NAMES,
          List.of(),
          CODE,
          "More names to mask, written as for `ignore_keys`.");

  /** Names not to mask, written as for {@code ignore_keys}. */
  Option<List<String>> REVEAL_KEYS =
      define(
          "reveal_keys",
          NAMES,
          List.of(),
          CODE,
          "Names not to mask, written as for `ignore_keys`.");

  /** The root's name in paths and in source, where it has no label. */
  Option<String> NAME =
      define(
          "name",
          TEXT,
          "value",
          LOOK,
          "The root's name in paths and in source, where it has no label.");

  /** Marks final fields and the JDK's unmodifiable collections. */
  Option<Boolean> SHOW_READONLY =
      define(
          "show_readonly",
          FLAG,
          false,
          LOOK,
          "Marks final fields and the JDK's unmodifiable collections.");

  /** Marks weak and soft references. */
  Option<Boolean> SHOW_WEAK =
      define("show_weak", FLAG, true, LOOK, "Marks weak and soft references.");

  /** Shows how often an object is referred to within the dump. */
  Option<Boolean> SHOW_REFCOUNT =
      define(
          "show_refcount",
          FLAG,
          false,
          LOOK,
          "Shows how often an object is referred to within the dump.");

  /** Shows an estimate of the memory that a value holds. */
  Option<Boolean> SHOW_MEMSIZE =
      define(
          "show_memsize", FLAG, false, LOOK, "Shows an estimate of the memory that a value holds.");

  /** The unit of that estimate. */
  Option<String> MEMSIZE_UNIT =
      define(
          "memsize_unit", oneOf("auto", "b", "k", "m"), "auto", LOOK, "The unit of that estimate.");

  /**
   * Where {@code p} prints: {@code stderr}, {@code stdout}, {@code logger} (a {@code
   * System.Logger}) or a file to append to.
   */
  Option<String> OUTPUT =
      define(
          "output",
          TEXT,
          "stderr",
          CODE,
          "Where `p` prints: `stderr`, `stdout`, `logger` (a `System.Logger`) or a file to append to.");

  /** What is put before every printed line. */
  Option<String> PREFIX =
      define("prefix", TEXT, "", LOOK, "What is put before every printed line.");

  /** Whether {@code p} says where it was called. */
  Option<Boolean> CALLER_INFO =
      define("caller_info", FLAG, true, LOOK, "Whether `p` says where it was called.");

  /** How it says so. {@code __PACKAGE__}, {@code __CLASS__} and {@code __METHOD__} work too. */
  Option<String> CALLER_MESSAGE =
      define(
          "caller_message",
          TEXT,
          "__FILENAME__:__LINE__",
          LOOK,
          "How it says so. `__PACKAGE__`, `__CLASS__` and `__METHOD__` work too.");

  /** Makes {@code p} capture and print nothing. */
  Option<Boolean> QUIET =
      define("quiet", FLAG, false, CODE, "Makes `p` capture and print nothing.");

  /** Whether faults in the configuration are reported. */
  Option<Boolean> WARNINGS =
      define("warnings", FLAG, true, CODE, "Whether faults in the configuration are reported.");

  /** Whether text is coloured. {@code auto} colours only what {@code p} prints to a terminal. */
  Option<String> COLORED =
      define(
          "colored",
          oneOf("auto", "true", "false"),
          "auto",
          LOOK,
          "Whether text is coloured. `auto` colours only what `p` prints to a terminal.");

  /** The colours, for terminal and page. */
  Option<Theme> THEME =
      define("theme", new Themes(), Themes.MATERIAL, LOOK, "The colours, for terminal and page.");

  /** The levels of an HTML dump that start unfolded. */
  Option<Integer> OPEN_DEPTH =
      define("open_depth", COUNT, 2, LOOK, "The levels of an HTML dump that start unfolded.");

  /** Whether HTML brings its stylesheet. {@code none} is for pages that link a copy. */
  Option<String> STYLESHEET =
      define(
          "stylesheet",
          oneOf("inline", "none"),
          "inline",
          LOOK,
          "Whether HTML brings its stylesheet. `none` is for pages that link a copy.");

  /** The Content-Security-Policy nonce of the style element. */
  Option<String> NONCE =
      define("nonce", TEXT, "", LOOK, "The Content-Security-Policy nonce of the style element.");

  /**
   * The maximum number of characters of HTML dumps in one rendered template. Later dumps take one
   * line each. A template may lower it but not raise it.
   */
  Option<Integer> PAGE_MAX =
      define(
          "page_max",
          COUNT,
          2_000_000,
          LIMIT,
          "The maximum number of characters of HTML dumps in one rendered template. Later dumps take one line each. A template may lower it but not raise it.");

  /**
   * Adds the script that copies and expands values to the dumps in your own pages. Vardump's own
   * pages always have it.
   */
  Option<Boolean> SCRIPT =
      define(
          "script",
          FLAG,
          false,
          LOOK,
          "Adds the script that copies and expands values to the dumps in your own pages. Vardump's own pages always have it.");

  /** The IDE that opens when you click a file and line in a page. */
  Option<String> EDITOR =
      define(
          "editor",
          oneOf("none", "idea", "vscode"),
          "none",
          CODE,
          "The IDE that opens when you click a file and line in a page.");

  /** The most elements of one container in {@code brief}. */
  Option<Integer> BRIEF_MAX_ELEMENTS =
      define(
          "brief.max_elements", COUNT, 6, LIMIT, "The most elements of one container in `brief`.");

  /** The levels that {@code brief} shows. */
  Option<Integer> BRIEF_MAX_DEPTH =
      define("brief.max_depth", COUNT, 2, LIMIT, "The levels that `brief` shows.");

  /** The most characters that {@code brief} returns. */
  Option<Integer> BRIEF_MAX_LENGTH =
      define("brief.max_length", COUNT, 0, LIMIT, "The most characters that `brief` returns.");

  /**
   * Makes {@code source} give a bare expression, with qualified names, where no statement is
   * needed.
   */
  Option<Boolean> SOURCE_EXPRESSION =
      define(
          "source.expression",
          FLAG,
          false,
          CODE,
          "Makes `source` give a bare expression, with qualified names, where no statement is needed.");

  /** A class with this no-argument method is shown as what it returns. Empty turns that off. */
  Option<String> CLASS_METHOD =
      define(
          "class_method",
          TEXT,
          "toDump",
          CODE,
          "A class with this no-argument method is shown as what it returns. Empty turns that off.");

  /**
   * {@code true} shows every class that overrides {@code toString} by it. Class patterns choose
   * some.
   */
  Option<List<String>> CLASS_STRINGIFY =
      define(
          "class.stringify",
          NAMES,
          List.of("libraries"),
          CODE,
          "Which classes are shown by their `toString`: `libraries`, `true` for all, or `false` for none. Class patterns add to `libraries`.");

  /** More packages whose classes are your own, and so are shown by their fields. */
  Option<List<String>> OWN_PACKAGES =
      define(
          "own_packages",
          NAMES,
          List.of(),
          CODE,
          "More packages whose classes are your own, and so are shown by their fields.");

  /** The objects of libraries in a row that are expanded. Deeper ones show their type alone. */
  Option<Integer> LIBRARY_DEPTH =
      define(
          "library_depth",
          COUNT,
          2,
          LIMIT,
          "The objects of libraries in a row that are expanded. Deeper ones show their type alone.");

  /** The levels of nested objects expanded, 0 being none. Deeper ones show their type alone. */
  Option<Integer> CLASS_EXPAND =
      define(
          "class.expand",
          ValueSyntax.LEVELS,
          Integer.MAX_VALUE,
          CODE,
          "The levels of nested objects expanded, 0 being none. Deeper ones show their type alone.");

  /** Whether an object's fields are shown. */
  Option<Boolean> CLASS_INTERNALS =
      define("class.internals", FLAG, true, CODE, "Whether an object's fields are shown.");

  /** Also calls the property getters of the dumped value itself, not of what it holds. */
  Option<Boolean> GETTERS =
      define(
          "getters",
          FLAG,
          false,
          LOOK,
          "Also calls the property getters of the dumped value itself, not of what it holds.");

  /** Shows static fields too. */
  Option<Boolean> CLASS_STATICS =
      define("class.statics", FLAG, false, CODE, "Shows static fields too.");

  /** Shows an object's direct supertypes. */
  Option<Boolean> CLASS_PARENTS =
      define("class.parents", FLAG, false, CODE, "Shows an object's direct supertypes.");

  /** Shows its whole ancestry. */
  Option<Boolean> CLASS_LINEAR_ISA =
      define("class.linear_isa", FLAG, false, CODE, "Shows its whole ancestry.");

  /** Which declared methods are shown. */
  Option<String> CLASS_SHOW_METHODS =
      define(
          "class.show_methods",
          oneOf("none", "public", "private", "all"),
          "none",
          CODE,
          "Which declared methods are shown.");

  /** Which inherited methods are shown. */
  Option<String> CLASS_INHERITED =
      define(
          "class.inherited",
          oneOf("none", "public", "private", "all"),
          "none",
          CODE,
          "Which inherited methods are shown.");

  /** Lists methods by name instead of as declared. */
  Option<Boolean> CLASS_SORT_METHODS =
      define(
          "class.sort_methods", FLAG, true, CODE, "Lists methods by name instead of as declared.");

  /** Counts the methods of {@code Object} among the inherited. */
  Option<Boolean> CLASS_UNIVERSAL =
      define(
          "class.universal",
          FLAG,
          false,
          CODE,
          "Counts the methods of `Object` among the inherited.");

  /** Groups inherited methods by their class, or writes them as one string. */
  Option<String> CLASS_FORMAT_INHERITANCE =
      define(
          "class.format_inheritance",
          oneOf("lines", "string"),
          "lines",
          CODE,
          "Groups inherited methods by their class, or writes them as one string.");

  /** Whether a filter for a type also takes its subtypes. */
  Option<Boolean> CLASS_PARENT_FILTERS =
      define(
          "class.parent_filters",
          FLAG,
          true,
          CODE,
          "Whether a filter for a type also takes its subtypes.");

  /**
   * The built-in bundles to use (all, unless some are named; {@code -web} drops one), and class
   * names of your filters.
   */
  Option<List<String>> FILTERS =
      define(
          "filters",
          NAMES,
          List.of(),
          CODE,
          "The built-in bundles to use (all, unless some are named; `-web` drops one), and class names of your filters.");

  /**
   * A named set of options and filters: {@code json}, {@code source}, {@code brief}, {@code
   * assertion} or your own.
   */
  Option<String> PROFILE =
      define(
          "profile",
          TEXT,
          "",
          CODE,
          "A named set of options and filters: `json`, `source`, `brief`, `assertion` or your own.");

  /** The seconds between looks at the file's modification time. 0 reads it once. */
  Option<Integer> LIVE_UPDATE =
      define(
          "live_update",
          COUNT,
          0,
          CODE,
          "The seconds between looks at the file's modification time. 0 reads it once.");

  /** Returns the name that files and templates use, such as {@code array_max}. */
  String name();

  /** Returns the value in force where nothing sets the option. */
  T defaultValue();
}
