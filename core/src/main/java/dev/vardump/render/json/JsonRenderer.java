package dev.vardump.render.json;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.Escapes;
import dev.vardump.render.HexDump;
import dev.vardump.render.Layout;
import dev.vardump.render.PathFormatter;
import dev.vardump.render.Section;
import dev.vardump.render.TextWriter;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.Ascii;
import dev.vardump.type.TypeName;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a tree as JSON that is always valid. {@code docs/formats.md} lists the special forms. */
public final class JsonRenderer {
  private static final Set<String> RESERVED =
      Set.of("$type", "$comment", "$items", "$skipped", "$threw", "$ref", "$number");

  private static final int CHARS_PER_BRANCH = 160;

  private final Tree tree;
  private final Settings settings;
  private final Layout layout;

  private final TextWriter out;

  /** Whether nothing has been written since the last opening bracket. */
  private boolean first;

  private JsonRenderer(Tree tree, Settings settings) {
    this.tree = tree;
    this.settings = settings;
    layout = Layout.of(settings);
    String given = settings.get(Option.INDENT);
    String indent = given.replace(" ", "").replace("\t", "").isEmpty() ? given : "  ";
    out =
        new TextWriter(
            CHARS_PER_BRANCH * (1 + Math.min(tree.branches().size(), 5000)),
            indent,
            indent.length(),
            null);
  }

  /**
   * Renders a single root as its value, and several roots as an object with their labels as keys.
   */
  public static String render(Tree tree, Settings settings) {
    if (tree.roots().size() != 1) {
      return render(tree, List.of(new Section(null, tree.roots())), settings);
    }
    JsonRenderer renderer = new JsonRenderer(tree, settings);
    renderer.value(tree.value());
    return renderer.out.finish();
  }

  /**
   * Renders an object with a key for each root. The roots of a titled section go in a nested
   * object.
   */
  public static String render(Tree tree, List<Section> sections, Settings settings) {
    JsonRenderer renderer = new JsonRenderer(tree, settings);
    Map<String, Integer> outer = new HashMap<>();
    renderer.open('{');
    for (Section section : sections) {
      if (section.title() == null) {
        renderer.roots(section, outer);
      } else {
        renderer.key(unique(section.title(), outer));
        renderer.open('{');
        renderer.roots(section, new HashMap<>());
        renderer.close('}');
      }
    }
    renderer.close('}');
    return renderer.out.finish();
  }

  private void roots(Section section, Map<String, Integer> used) {
    for (Tree.Root root : section.roots()) {
      key(unique(root.label() == null ? settings.get(Option.NAME) : root.label(), used));
      value(root.value());
    }
  }

  private void value(Node node) {
    if (node instanceof Node.Branch branch) {
      branch(branch);
    } else if (node instanceof Node.Scalar scalar) {
      scalar(scalar.boxed());
    } else if (node instanceof Node.Constant constant) {
      string(constant.name());
    } else if (node instanceof Node.Text text) {
      text(text);
    } else if (node instanceof Node.Bytes bytes) {
      string(
          withTruncationMarks(
              bytes.window(), encode(bytes.head()), encode(bytes.tail()), Option.ARRAY_OVERFLOW));
    } else if (node instanceof Node.Ref ref) {
      special("$ref");
      string(PathFormatter.write(tree.paths().get(ref.target()), tree, layout));
      out.sign('}');
    } else if (node instanceof Node.Gap gap) {
      special("$skipped");
      // The gap for a collapsed container counts its fields, and not its items.
      out.ascii(gap.count() <= 0 ? "null}" : gap.count() + "}");
    } else if (node instanceof Node.Marker marker) {
      String note = marker.text().isEmpty() ? "" : "<" + marker.text() + ">";
      string((marker.type().simple() + " " + note).strip());
    }
  }

  private void special(String key) {
    out.ascii("{\"" + key + '"' + layout.colon);
  }

  private void scalar(@Nullable Object boxed) {
    if (boxed instanceof Character) {
      string(boxed.toString());
    } else if (boxed instanceof Number number && !Double.isFinite(number.doubleValue())) {
      special("$number");
      string(boxed.toString());
      out.sign('}');
    } else {
      out.ascii(String.valueOf(boxed));
    }
  }

  private void text(Node.Text text) {
    String whole =
        withTruncationMarks(text.window(), text.head(), text.tail(), Option.STRING_OVERFLOW);
    if (text.kind() == Node.Text.Kind.NUMBER && isNumber(whole)) {
      out.ascii(whole);
    } else {
      string(whole);
    }
  }

  /**
   * Whether the text is a JSON number. Most are plain decimals, which need no regular expression.
   */
  private static boolean isNumber(String text) {
    int point = text.indexOf('.');
    boolean plain =
        !text.isEmpty()
            && point != 0
            && point != text.length() - 1
            && (text.charAt(0) != '0' || point == 1);
    for (int i = 0; plain && i < text.length(); i++) {
      plain = i == point || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
    }
    return plain || text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  }

  private String encode(String latin1) {
    byte[] bytes = HexDump.raw(latin1);
    return HexDump.isHex(layout)
        ? HexFormat.of().formatHex(bytes)
        : Base64.getEncoder().encodeToString(bytes);
  }

  private String withTruncationMarks(
      TruncationWindow window, String head, String tail, Option<String> mark) {
    if (!window.isTruncated()) {
      return head;
    }
    IntFunction<String> cut = skipped -> skipped == 0 ? "" : layout.truncationMark(mark, skipped);
    return cut.apply(window.before())
        + head
        + cut.apply(window.between())
        + tail
        + cut.apply(window.after());
  }

  private void branch(Node.Branch branch) {
    boolean hasMembers = !branch.kind().hasItems();
    for (int i = 0; !hasMembers && i < branch.count(); i++) {
      hasMembers = isMember(branch, i);
    }
    if (!hasMembers) {
      items(branch);
      return;
    }
    open('{');
    if (branch.kind() != Node.Branch.Kind.MAP && !branch.type().isNone()) {
      key("$type");
      TypeName type = branch.type();
      string(tree.ambiguous().contains(type.simple()) ? type.qualified() : type.simple());
    }
    if (branch.metadata().comment() != null) {
      key("$comment");
      string(branch.metadata().comment());
    }
    members(branch);
    if (branch.kind().hasItems()) {
      key("$items");
      items(branch);
    }
    close('}');
  }

  private static boolean isMember(Node.Branch branch, int index) {
    return !branch.kind().hasItems()
        || branch.label(index) instanceof Label.Name
        || (branch.value(index) instanceof Node.Gap gap && gap.unit() == Node.Gap.Unit.FIELDS);
  }

  private void members(Node.Branch branch) {
    Map<String, Integer> used = hasUniqueFieldNames(branch) ? null : new HashMap<>();
    long skipped = 0;
    for (int i = 0; i < branch.count(); i++) {
      if (!isMember(branch, i)) {
        continue;
      }
      if (branch.value(i) instanceof Node.Gap gap) {
        skipped = gap.count() < 0 || skipped < 0 ? -1 : skipped + gap.count();
        continue;
      }
      Label label = branch.label(i);
      String name =
          label instanceof Label.Name field
              ? field.name()
              : label instanceof Label.Key key ? keyText(key.key()) : "value";
      key(
          label == Label.Blank.NONE && branch.kind() == Node.Branch.Kind.MAP
              ? "$threw"
              : used == null ? name : unique(name, used));
      value(branch.value(i));
    }
    if (skipped != 0) {
      key("$skipped");
      out.ascii(skipped < 0 ? "null" : String.valueOf(skipped));
    }
  }

  /**
   * Whether all children are fields whose names cannot clash, as they could after masking or
   * truncation.
   */
  private static boolean hasUniqueFieldNames(Node.Branch branch) {
    for (int i = 0; i < branch.count(); i++) {
      if (!(branch.label(i) instanceof Label.Name field)
          || field.name().startsWith("$")
          || field.name().indexOf('<') >= 0
          || field.name().endsWith(")")) {
        return false;
      }
    }
    return true;
  }

  private String keyText(Node key) {
    if (key instanceof Node.Text text) {
      return withTruncationMarks(text.window(), text.head(), text.tail(), Option.STRING_OVERFLOW);
    } else if (key instanceof Node.Scalar scalar) {
      return String.valueOf(scalar.boxed());
    } else if (key instanceof Node.Constant constant) {
      return constant.name();
    }
    return TextRenderer.value(
        tree, key, settings.with(Option.MULTILINE, false).with(Option.COMPRESS, false));
  }

  /** Returns {@code key#2} for the second use of a key. The reserved keys count as already used. */
  private static String unique(String key, Map<String, Integer> used) {
    String candidate = key;
    while (used.containsKey(candidate) || RESERVED.contains(candidate)) {
      int next = used.getOrDefault(key, 1) + 1;
      used.put(key, next);
      candidate = key + "#" + next;
    }
    used.put(candidate, 1);
    return candidate;
  }

  private void items(Node.Branch branch) {
    open('[');
    for (int i = 0; i < branch.count(); i++) {
      if (!isMember(branch, i)) {
        next();
        value(branch.value(i));
      }
    }
    close(']');
  }

  private void open(char bracket) {
    out.sign(bracket);
    out.level++;
    first = true;
  }

  private void close(char bracket) {
    out.level--;
    if (!first) {
      newline();
    }
    out.sign(bracket);
    first = false;
  }

  private void next() {
    if (!first) {
      out.ascii(layout.oneLine && !layout.space.isEmpty() ? ", " : ",");
    }
    newline();
    first = false;
  }

  private void newline() {
    if (!layout.oneLine) {
      out.newline();
    }
  }

  private void key(String key) {
    next();
    string(key);
    out.ascii(layout.colon);
  }

  private void string(String text) {
    out.sign('"');
    if (Ascii.isPlain(text) && !layout.escapes.isAboveLimit(' ')) {
      out.ascii(text);
    } else {
      out.put(Style.PLAIN, escaped(text), 0);
    }
    out.sign('"');
  }

  private String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      int known = "\"\\\n\r\t".indexOf(c);
      if (known >= 0) {
        escaped.append('\\').append("\"\\nrt".charAt(known));
      } else if (Character.getType(c) == Character.SURROGATE) {
        // jq and other strict parsers reject a lone surrogate even as an escape, so the backslash
        // is escaped.
        escaped.append('\\').append(Ascii.escape(c));
      } else if (Escapes.isHidden(c) || layout.escapes.isAboveLimit(c)) {
        escaped.append(Ascii.escape(c));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
