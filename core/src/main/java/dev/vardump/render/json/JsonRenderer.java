package dev.vardump.render.json;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.ByteRows;
import dev.vardump.render.Escapes;
import dev.vardump.render.Layout;
import dev.vardump.render.Routes;
import dev.vardump.render.Section;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.Window;
import dev.vardump.type.Ascii;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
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

  private final Tree tree;
  private final Settings settings;
  private final Layout look;
  private final String indent;
  private final StringBuilder out = new StringBuilder();
  private int level;

  /** Whether nothing has been written since the last opening bracket. */
  private boolean first;

  private JsonRenderer(Tree tree, Settings settings) {
    this.tree = tree;
    this.settings = settings;
    look = Layout.of(settings);
    String given = settings.get(Option.INDENT);
    indent = given.replace(" ", "").replace("\t", "").isEmpty() ? given : "  ";
  }

  /** One root is its value; several are an object with their labels for keys. */
  public static String render(Tree tree, Settings settings) {
    if (tree.roots().size() != 1) {
      return render(tree, List.of(new Section(null, tree.roots())), settings);
    }
    JsonRenderer renderer = new JsonRenderer(tree, settings);
    renderer.value(tree.value());
    return renderer.out.toString();
  }

  /** An object with a key for each root, inside one for each titled section. */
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
    return renderer.out.toString();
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
          withCuts(
              bytes.window(), encode(bytes.head()), encode(bytes.tail()), Option.ARRAY_OVERFLOW));
    } else if (node instanceof Node.Ref ref) {
      special("$ref");
      string(Routes.write(tree.routes().get(ref.target()), tree, look));
      out.append('}');
    } else if (node instanceof Node.Gap gap) {
      special("$skipped");
      out.append(gap.count() < 0 ? "null" : String.valueOf(gap.count())).append('}');
    } else if (node instanceof Node.Marker marker) {
      String note = marker.text().isEmpty() ? "" : "<" + marker.text() + ">";
      string((marker.type().simple() + " " + note).strip());
    }
  }

  private void special(String key) {
    out.append("{\"").append(key).append('"').append(look.colon);
  }

  private void scalar(@Nullable Object boxed) {
    if (boxed instanceof Character) {
      string(boxed.toString());
    } else if (boxed instanceof Number number && !Double.isFinite(number.doubleValue())) {
      special("$number");
      string(boxed.toString());
      out.append('}');
    } else {
      out.append(boxed);
    }
  }

  private void text(Node.Text text) {
    String whole = withCuts(text.window(), text.head(), text.tail(), Option.STRING_OVERFLOW);
    if (text.kind() == Node.Text.Kind.NUMBER
        && whole.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?")) {
      out.append(whole);
    } else {
      string(whole);
    }
  }

  private String encode(String latin1) {
    byte[] bytes = ByteRows.raw(latin1);
    return ByteRows.isHex(look)
        ? HexFormat.of().formatHex(bytes)
        : Base64.getEncoder().encodeToString(bytes);
  }

  private String withCuts(Window window, String head, String tail, Option<String> mark) {
    if (!window.isCut()) {
      return head;
    }
    IntFunction<String> cut = skipped -> skipped == 0 ? "" : look.overflow(mark, skipped);
    return cut.apply(window.before())
        + head
        + cut.apply(window.between())
        + tail
        + cut.apply(window.after());
  }

  private void branch(Node.Branch branch) {
    List<Child> members = new ArrayList<>();
    List<Child> items = new ArrayList<>();
    for (Child child : branch.children()) {
      boolean field =
          child.label() instanceof Label.Name
              || (child.value() instanceof Node.Gap gap && gap.unit() == Node.Gap.Unit.FIELDS);
      (field || !branch.kind().hasItems() ? members : items).add(child);
    }
    if (branch.kind().hasItems() && members.isEmpty()) {
      array(items);
      return;
    }
    open('{');
    if (branch.kind() != Node.Branch.Kind.MAP && !branch.type().isNone()) {
      key("$type");
      TypeName type = branch.type();
      string(tree.ambiguous().contains(type.simple()) ? type.qualified() : type.simple());
    }
    if (branch.notes().comment() != null) {
      key("$comment");
      string(branch.notes().comment());
    }
    members(branch, members);
    if (branch.kind().hasItems()) {
      key("$items");
      array(items);
    }
    close('}');
  }

  private void members(Node.Branch branch, List<Child> members) {
    Map<String, Integer> used = new HashMap<>();
    long skipped = 0;
    for (Child child : members) {
      if (child.value() instanceof Node.Gap gap) {
        skipped = gap.count() < 0 || skipped < 0 ? -1 : skipped + gap.count();
        continue;
      }
      if (child.label() instanceof Label.Name name) {
        key(unique(name.name(), used));
      } else if (child.label() instanceof Label.Key key) {
        key(unique(keyText(key.key()), used));
      } else {
        key(branch.kind() == Node.Branch.Kind.MAP ? "$threw" : unique("value", used));
      }
      value(child.value());
    }
    if (skipped != 0) {
      key("$skipped");
      out.append(skipped < 0 ? "null" : String.valueOf(skipped));
    }
  }

  private String keyText(Node key) {
    if (key instanceof Node.Text text) {
      return withCuts(text.window(), text.head(), text.tail(), Option.STRING_OVERFLOW);
    } else if (key instanceof Node.Scalar scalar) {
      return String.valueOf(scalar.boxed());
    } else if (key instanceof Node.Constant constant) {
      return constant.name();
    }
    return TextRenderer.value(
        tree, key, settings.with(Option.MULTILINE, false).with(Option.COMPRESS, false));
  }

  /** The second use of a key is {@code key#2}. The special keys count as used already. */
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

  private void array(List<Child> items) {
    open('[');
    for (Child item : items) {
      next();
      value(item.value());
    }
    close(']');
  }

  private void open(char bracket) {
    out.append(bracket);
    level++;
    first = true;
  }

  private void close(char bracket) {
    level--;
    if (!first) {
      newline();
    }
    out.append(bracket);
    first = false;
  }

  private void next() {
    if (!first) {
      out.append(',').append(look.oneLine ? look.space : "");
    }
    newline();
    first = false;
  }

  private void newline() {
    if (!look.oneLine) {
      out.append('\n').append(indent.repeat(level));
    }
  }

  private void key(String key) {
    next();
    string(key);
    out.append(look.colon);
  }

  private void string(String text) {
    out.append('"');
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      int known = "\"\\\n\r\t".indexOf(c);
      if (known >= 0) {
        out.append('\\').append("\"\\nrt".charAt(known));
      } else if (Character.getType(c) == Character.SURROGATE) {
        // jq and other strict parsers refuse half a pair even as an escape, so it is spelt out.
        out.append('\\').append(Ascii.escape(c));
      } else if (Escapes.isHidden(c) || look.escapes.isAboveLimit(c)) {
        out.append(Ascii.escape(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }
}
