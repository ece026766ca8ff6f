package dev.vardump.option;

import static dev.vardump.option.table.OptionDefinition.Access.APPEARANCE;
import static dev.vardump.option.table.OptionDefinition.Access.APPLICATION_ONLY;
import static dev.vardump.option.table.OptionDefinition.Access.LIMIT;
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
 * The options, as constants that let the compiler check a value's type:
 *
 * <pre>{@code
 * Dumper dumper = Dumper.configured().with(Option.ARRAY_MAX, 20);
 * }</pre>
 *
 * <p>Files, properties and templates use the options' {@linkplain #name names}. A limit of 0 means
 * no limit.
 *
 * @param <T> the type of the option's values
 */
public sealed interface Option<T> permits OptionDefinition {
  /** The maximum number of values in one dump. */
  Option<Integer> NODE_MAX =
      define("node_max", COUNT, 5000, LIMIT, "The maximum number of values in one dump.");

  /** The maximum total length of the strings in one dump. */
  Option<Integer> TEXT_MAX =
      define(
          "text_max",
          COUNT,
          200_000,
          LIMIT,
          "The maximum total length of the strings in one dump.");

  /** The maximum number of nested levels shown. */
  Option<Integer> MAX_DEPTH =
      define("max_depth", COUNT, 20, LIMIT, "The maximum number of nested levels shown.");

  /** The maximum number of characters shown of one string. */
  Option<Integer> STRING_MAX =
      define(
          "string_max",
          COUNT,
          4096,
          LIMIT,
          "The maximum number of characters shown of one string.");

  /** The maximum number of items shown of one array or collection. */
  Option<Integer> ARRAY_MAX =
      define(
          "array_max",
          COUNT,
          100,
          LIMIT,
          "The maximum number of items shown of one array or collection.");

  /** The maximum number of entries shown of one map. */
  Option<Integer> HASH_MAX =
      define("hash_max", COUNT, 100, LIMIT, "The maximum number of entries shown of one map.");

  /** Which part of a truncated string is kept. */
  Option<String> STRING_PRESERVE =
      define(
          "string_preserve",
          ValueSyntax.PRESERVE,
          "begin",
          APPEARANCE,
          "Which part of a truncated string is kept.");

  /** Which part of a truncated array or collection is kept. */
  Option<String> ARRAY_PRESERVE =
      define(
          "array_preserve",
          ValueSyntax.PRESERVE,
          "begin",
          APPEARANCE,
          "Which part of a truncated array or collection is kept.");

  /** Which part of a truncated map is kept. */
  Option<String> HASH_PRESERVE =
      define(
          "hash_preserve",
          ValueSyntax.PRESERVE,
          "begin",
          APPEARANCE,
          "Which part of a truncated map is kept.");

  /** The text that marks where a string was truncated. */
  Option<String> STRING_OVERFLOW =
      define(
          "string_overflow",
          TEXT,
          "(...skipping __SKIPPED__ chars...)",
          APPEARANCE,
          "The text that marks where a string was truncated.");

  /** The text that marks where an array or collection was truncated. */
  Option<String> ARRAY_OVERFLOW =
      define(
          "array_overflow",
          TEXT,
          "(...skipping __SKIPPED__ items...)",
          APPEARANCE,
          "The text that marks where an array or collection was truncated.");

  /** The text that marks where a map was truncated. */
  Option<String> HASH_OVERFLOW =
      define(
          "hash_overflow",
          TEXT,
          "(...skipping __SKIPPED__ keys...)",
          APPEARANCE,
          "The text that marks where a map was truncated.");

  /** Removes the limits on values, text, depth, strings, arrays, maps and library objects. */
  Option<Boolean> FULLDUMP =
      define(
          "fulldump",
          FLAG,
          false,
          APPLICATION_ONLY,
          "Removes the limits on values, text, depth, strings, arrays, maps and library objects.");

  /**
   * The maximum number of values that a diff compares on each side. A diff ignores the other
   * limits.
   */
  Option<Integer> DIFF_MAX =
      define(
          "diff_max",
          COUNT,
          1_000_000,
          LIMIT,
          "The maximum number of values that a diff compares on each side. A diff ignores the other limits.");

  /** The maximum width of a line, in terminal columns. */
  Option<Integer> LINE_WIDTH =
      define(
          "line_width",
          COUNT,
          100,
          APPEARANCE,
          "The maximum width of a line, in terminal columns.");

  /** One level of indentation: a number of spaces, or the text to use. */
  Option<String> INDENT =
      define(
          "indent",
          ValueSyntax.INDENT,
          "  ",
          APPEARANCE,
          "One level of indentation: a number of spaces, or the text to use.");

  /** Whether a dump may take several lines. */
  Option<Boolean> MULTILINE =
      define("multiline", FLAG, true, APPEARANCE, "Whether a dump may take several lines.");

  /** Writes the dump on one line, without optional spaces. */
  Option<Boolean> COMPRESS =
      define(
          "compress",
          FLAG,
          false,
          APPEARANCE,
          "Writes the dump on one line, without optional spaces.");

  /** Writes an index such as {@code [0]} before each item that has its own line. */
  Option<Boolean> INDEX =
      define(
          "index",
          FLAG,
          true,
          APPEARANCE,
          "Writes an index such as `[0]` before each item that has its own line.");

  /** The text between two items, entries or fields. */
  Option<String> SEPARATOR =
      define("separator", TEXT, ",", APPEARANCE, "The text between two items, entries or fields.");

  /** Writes the separator after the last item, entry or field too. */
  Option<Boolean> END_SEPARATOR =
      define(
          "end_separator",
          FLAG,
          false,
          APPEARANCE,
          "Writes the separator after the last item, entry or field too.");

  /** The text between a key and its value. */
  Option<String> HASH_SEPARATOR =
      define("hash_separator", TEXT, " => ", APPEARANCE, "The text between a key and its value.");

  /** Lines up the values of a map or object that takes several lines. */
  Option<Boolean> ALIGN_HASH =
      define(
          "align_hash",
          FLAG,
          false,
          APPEARANCE,
          "Lines up the values of a map or object that takes several lines.");

  /**
   * What is sorted: {@code auto} sorts only hash maps and hash sets, {@code true} also sorts
   * ordered maps and fields, and {@code false} sorts nothing.
   */
  Option<String> SORT_KEYS =
      define(
          "sort_keys",
          oneOf("auto", "true", "false"),
          "auto",
          APPEARANCE,
          "What is sorted: `auto` sorts only hash maps and hash sets, `true` also sorts ordered maps and fields, and `false` sorts nothing.");

  /**
   * Whether string keys are quoted. {@code auto} leaves the quotes off keys that are identifiers.
   */
  Option<String> QUOTE_KEYS =
      define(
          "quote_keys",
          oneOf("true", "auto", "false"),
          "true",
          APPEARANCE,
          "Whether string keys are quoted. `auto` leaves the quotes off keys that are identifiers.");

  /** The quotation mark around a string. */
  Option<String> SCALAR_QUOTES =
      define("scalar_quotes", TEXT, "\"", APPEARANCE, "The quotation mark around a string.");

  /** Writes a string's line breaks as escapes, instead of using a text block. */
  Option<Boolean> PRINT_ESCAPES =
      define(
          "print_escapes",
          FLAG,
          false,
          APPEARANCE,
          "Writes a string's line breaks as escapes, instead of using a text block.");

  /** Which printable characters are also written as escapes. */
  Option<String> ESCAPE_CHARS =
      define(
          "escape_chars",
          oneOf("none", "nonascii", "nonlatin1", "all"),
          "none",
          APPEARANCE,
          "Which printable characters are also written as escapes.");

  /** Uses a character's Unicode name in its escape. */
  Option<Boolean> UNICODE_CHARNAMES =
      define(
          "unicode_charnames",
          FLAG,
          false,
          APPEARANCE,
          "Uses a character's Unicode name in its escape.");

  /** How byte arrays and buffers are shown. */
  Option<String> BYTES =
      define(
          "bytes",
          oneOf("hex", "base64", "numbers"),
          "hex",
          APPEARANCE,
          "How byte arrays and buffers are shown.");

  /**
   * The fields and keys to leave out. A name may contain {@code *}, or have the form {@code
   * Type.field}.
   */
  Option<List<String>> IGNORE_KEYS =
      define(
          "ignore_keys",
          NAMES,
          List.of(),
          APPEARANCE,
          "The fields and keys to leave out. A name may contain `*`, or have the form `Type.field`.");

  /** Whether secrets are masked. */
  Option<Boolean> REDACT =
      define("redact", FLAG, true, APPLICATION_ONLY, "Whether secrets are masked.");

  /** Additional names to mask, in the same form as {@code ignore_keys}. */
  Option<List<String>> REDACT_KEYS =
      define(
          "redact_keys",
          NAMES,
          List.of(),
          APPLICATION_ONLY,
          "Additional names to mask, in the same form as `ignore_keys`.");

  /** Names that are not masked, in the same form as {@code ignore_keys}. */
  Option<List<String>> REVEAL_KEYS =
      define(
          "reveal_keys",
          NAMES,
          List.of(),
          APPLICATION_ONLY,
          "Names that are not masked, in the same form as `ignore_keys`.");

  /** The name that paths and Java source use for a dumped value that has no label. */
  Option<String> NAME =
      define(
          "name",
          TEXT,
          "value",
          APPEARANCE,
          "The name that paths and Java source use for a dumped value that has no label.");

  /** Marks final fields and the JDK's unmodifiable collections. */
  Option<Boolean> SHOW_READONLY =
      define(
          "show_readonly",
          FLAG,
          false,
          APPEARANCE,
          "Marks final fields and the JDK's unmodifiable collections.");

  /** Marks weak and soft references. */
  Option<Boolean> SHOW_WEAK =
      define("show_weak", FLAG, true, APPEARANCE, "Marks weak and soft references.");

  /** Shows how many references to an object the dump contains. */
  Option<Boolean> SHOW_REFCOUNT =
      define(
          "show_refcount",
          FLAG,
          false,
          APPEARANCE,
          "Shows how many references to an object the dump contains.");

  /** Shows an estimate of the memory that the dumped value uses. */
  Option<Boolean> SHOW_MEMSIZE =
      define(
          "show_memsize",
          FLAG,
          false,
          APPEARANCE,
          "Shows an estimate of the memory that the dumped value uses.");

  /** The unit of the memory estimate. */
  Option<String> MEMSIZE_UNIT =
      define(
          "memsize_unit",
          oneOf("auto", "b", "k", "m"),
          "auto",
          APPEARANCE,
          "The unit of the memory estimate.");

  /**
   * Where {@code p} prints: {@code stderr}, {@code stdout}, {@code logger} (a {@code
   * System.Logger}) or a file to append to.
   */
  Option<String> OUTPUT =
      define(
          "output",
          TEXT,
          "stderr",
          APPLICATION_ONLY,
          "Where `p` prints: `stderr`, `stdout`, `logger` (a `System.Logger`) or a file to append to.");

  /** The text at the start of every line that {@code p} prints. */
  Option<String> PREFIX =
      define(
          "prefix", TEXT, "", APPEARANCE, "The text at the start of every line that `p` prints.");

  /** Whether {@code p} prints the file and line that called it. */
  Option<Boolean> CALLER_INFO =
      define(
          "caller_info",
          FLAG,
          true,
          APPEARANCE,
          "Whether `p` prints the file and line that called it.");

  /**
   * The format of the caller's location. It may also use {@code __PACKAGE__}, {@code __CLASS__} and
   * {@code __METHOD__}.
   */
  Option<String> CALLER_MESSAGE =
      define(
          "caller_message",
          TEXT,
          "__FILENAME__:__LINE__",
          APPEARANCE,
          "The format of the caller's location. It may also use `__PACKAGE__`, `__CLASS__` and `__METHOD__`.");

  /** Turns {@code p} off, so that it captures and prints nothing. */
  Option<Boolean> QUIET =
      define(
          "quiet",
          FLAG,
          false,
          APPLICATION_ONLY,
          "Turns `p` off, so that it captures and prints nothing.");

  /** Whether mistakes in the configuration are reported. */
  Option<Boolean> WARNINGS =
      define(
          "warnings",
          FLAG,
          true,
          APPLICATION_ONLY,
          "Whether mistakes in the configuration are reported.");

  /** Whether text is coloured. {@code auto} colours only what {@code p} prints to a terminal. */
  Option<String> COLORED =
      define(
          "colored",
          oneOf("auto", "true", "false"),
          "auto",
          APPEARANCE,
          "Whether text is coloured. `auto` colours only what `p` prints to a terminal.");

  /** The colour theme, for both terminals and HTML. */
  Option<Theme> THEME =
      define(
          "theme",
          new Themes(),
          Themes.MATERIAL,
          APPEARANCE,
          "The colour theme, for both terminals and HTML.");

  /** The number of levels of an HTML dump that start unfolded. */
  Option<Integer> OPEN_DEPTH =
      define(
          "open_depth",
          COUNT,
          2,
          APPEARANCE,
          "The number of levels of an HTML dump that start unfolded.");

  /** Whether an HTML dump includes its stylesheet. Use {@code none} if the page links to it. */
  Option<String> STYLESHEET =
      define(
          "stylesheet",
          oneOf("inline", "none"),
          "inline",
          APPEARANCE,
          "Whether an HTML dump includes its stylesheet. Use `none` if the page links to it.");

  /** The Content-Security-Policy nonce for an HTML dump's style and script. */
  Option<String> NONCE =
      define(
          "nonce",
          TEXT,
          "",
          APPEARANCE,
          "The Content-Security-Policy nonce for an HTML dump's style and script.");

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
          APPEARANCE,
          "Adds the script that copies and expands values to the dumps in your own pages. Vardump's own pages always have it.");

  /** The IDE that opens when you click a file and line in a page. */
  Option<String> EDITOR =
      define(
          "editor",
          oneOf("none", "idea", "vscode"),
          "none",
          APPLICATION_ONLY,
          "The IDE that opens when you click a file and line in a page.");

  /** The maximum number of elements that {@code brief} shows of one container. */
  Option<Integer> BRIEF_MAX_ELEMENTS =
      define(
          "brief.max_elements",
          COUNT,
          6,
          LIMIT,
          "The maximum number of elements that `brief` shows of one container.");

  /** The maximum number of nested levels that {@code brief} shows. */
  Option<Integer> BRIEF_MAX_DEPTH =
      define(
          "brief.max_depth",
          COUNT,
          2,
          LIMIT,
          "The maximum number of nested levels that `brief` shows.");

  /** The maximum number of characters that {@code brief} returns. */
  Option<Integer> BRIEF_MAX_LENGTH =
      define(
          "brief.max_length",
          COUNT,
          0,
          LIMIT,
          "The maximum number of characters that `brief` returns.");

  /**
   * Makes {@code source} return a single expression with qualified names, if the value needs no
   * statements.
   */
  Option<Boolean> SOURCE_EXPRESSION =
      define(
          "source.expression",
          FLAG,
          false,
          APPLICATION_ONLY,
          "Makes `source` return a single expression with qualified names, if the value needs no statements.");

  /**
   * An object that has a no-argument method of this name is shown as that method's result. An empty
   * name turns this off.
   */
  Option<String> CLASS_METHOD =
      define(
          "class_method",
          TEXT,
          "toDump",
          APPLICATION_ONLY,
          "An object that has a no-argument method of this name is shown as that method's result. An empty name turns this off.");

  /**
   * Which classes are shown by their {@code toString}: {@code libraries}, {@code true} for all, or
   * {@code false} for none. Class name patterns add to {@code libraries}.
   */
  Option<List<String>> CLASS_STRINGIFY =
      define(
          "class.stringify",
          NAMES,
          List.of("libraries"),
          APPLICATION_ONLY,
          "Which classes are shown by their `toString`: `libraries`, `true` for all, or `false` for none. Class name patterns add to `libraries`.");

  /** Additional packages whose classes count as yours, and are therefore shown by their fields. */
  Option<List<String>> OWN_PACKAGES =
      define(
          "own_packages",
          NAMES,
          List.of(),
          APPLICATION_ONLY,
          "Additional packages whose classes count as yours, and are therefore shown by their fields.");

  /**
   * The maximum number of nested library objects that are expanded. Deeper ones show only their
   * type.
   */
  Option<Integer> LIBRARY_DEPTH =
      define(
          "library_depth",
          COUNT,
          2,
          LIMIT,
          "The maximum number of nested library objects that are expanded. Deeper ones show only their type.");

  /**
   * The number of levels of nested objects that are expanded, where 0 means none. Deeper ones show
   * only their type.
   */
  Option<Integer> CLASS_EXPAND =
      define(
          "class.expand",
          ValueSyntax.LEVELS,
          Integer.MAX_VALUE,
          APPLICATION_ONLY,
          "The number of levels of nested objects that are expanded, where 0 means none. Deeper ones show only their type.");

  /** Whether an object's fields are shown. */
  Option<Boolean> CLASS_INTERNALS =
      define(
          "class.internals", FLAG, true, APPLICATION_ONLY, "Whether an object's fields are shown.");

  /**
   * Also shows the results of the dumped value's getters. The getters of nested objects are not
   * called.
   */
  Option<Boolean> GETTERS =
      define(
          "getters",
          FLAG,
          false,
          APPEARANCE,
          "Also shows the results of the dumped value's getters. The getters of nested objects are not called.");

  /** Shows static fields too. */
  Option<Boolean> CLASS_STATICS =
      define("class.statics", FLAG, false, APPLICATION_ONLY, "Shows static fields too.");

  /** Shows an object's direct supertypes. */
  Option<Boolean> CLASS_PARENTS =
      define(
          "class.parents", FLAG, false, APPLICATION_ONLY, "Shows an object's direct supertypes.");

  /** Shows all of an object's supertypes. */
  Option<Boolean> CLASS_LINEAR_ISA =
      define(
          "class.linear_isa",
          FLAG,
          false,
          APPLICATION_ONLY,
          "Shows all of an object's supertypes.");

  /** Which of a class's declared methods are shown. */
  Option<String> CLASS_SHOW_METHODS =
      define(
          "class.show_methods",
          oneOf("none", "public", "private", "all"),
          "none",
          APPLICATION_ONLY,
          "Which of a class's declared methods are shown.");

  /** Which of a class's inherited methods are shown. */
  Option<String> CLASS_INHERITED =
      define(
          "class.inherited",
          oneOf("none", "public", "private", "all"),
          "none",
          APPLICATION_ONLY,
          "Which of a class's inherited methods are shown.");

  /** Sorts methods by name, instead of listing them in declaration order. */
  Option<Boolean> CLASS_SORT_METHODS =
      define(
          "class.sort_methods",
          FLAG,
          true,
          APPLICATION_ONLY,
          "Sorts methods by name, instead of listing them in declaration order.");

  /** Includes the methods of {@code Object} among the inherited methods. */
  Option<Boolean> CLASS_UNIVERSAL =
      define(
          "class.universal",
          FLAG,
          false,
          APPLICATION_ONLY,
          "Includes the methods of `Object` among the inherited methods.");

  /** Whether inherited methods are grouped by class or written as one string. */
  Option<String> CLASS_FORMAT_INHERITANCE =
      define(
          "class.format_inheritance",
          oneOf("lines", "string"),
          "lines",
          APPLICATION_ONLY,
          "Whether inherited methods are grouped by class or written as one string.");

  /** Whether a filter for a type also applies to its subtypes. */
  Option<Boolean> CLASS_PARENT_FILTERS =
      define(
          "class.parent_filters",
          FLAG,
          true,
          APPLICATION_ONLY,
          "Whether a filter for a type also applies to its subtypes.");

  /**
   * The built-in filter bundles to use, and the class names of your own filters. All bundles are
   * used unless you name some, and {@code -web} removes one.
   */
  Option<List<String>> FILTERS =
      define(
          "filters",
          NAMES,
          List.of(),
          APPLICATION_ONLY,
          "The built-in filter bundles to use, and the class names of your own filters. All bundles are used unless you name some, and `-web` removes one.");

  /**
   * A named set of options and filters: {@code json}, {@code source}, {@code brief}, {@code
   * assertion} or your own.
   */
  Option<String> PROFILE =
      define(
          "profile",
          TEXT,
          "",
          APPLICATION_ONLY,
          "A named set of options and filters: `json`, `source`, `brief`, `assertion` or your own.");

  /**
   * The number of seconds between checks for changes to the {@code .vardump} file. With 0, the file
   * is read once.
   */
  Option<Integer> LIVE_UPDATE =
      define(
          "live_update",
          COUNT,
          0,
          APPLICATION_ONLY,
          "The number of seconds between checks for changes to the `.vardump` file. With 0, the file is read once.");

  /** Returns the name that files and templates use, such as {@code array_max}. */
  String name();

  /** Returns the value that is used when the option is not set. */
  T defaultValue();
}
