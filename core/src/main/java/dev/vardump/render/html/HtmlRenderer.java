package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.ByteRows;
import dev.vardump.render.Layout;
import dev.vardump.render.Phrases;
import dev.vardump.render.Routes;
import dev.vardump.render.Section;
import dev.vardump.render.TextPen;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import java.util.List;
import java.util.Objects;

/** Writes a tree as nested {@code <details>} elements: no script, and well-formed as XML too. */
public final class HtmlRenderer {
  private static final int PREVIEW_CELLS = 70;

  /** A title is on every value, so a very long path keeps only its end. */
  private static final int LONGEST_PATH = 200;

  private final Tree tree;
  private final Layout look;
  private final HtmlPen pen;
  private final Phrases phrases;
  private final TextPen previewPen = TextPen.plain();
  private final Phrases previews;
  private final int openDepth;

  private HtmlRenderer(Tree tree, Settings settings, HtmlPage page) {
    this.tree = tree;
    look = Layout.of(settings);
    pen =
        new HtmlPen(
            new StringBuilder(4096 + 1024 * Math.min(tree.branches().size(), 5000)),
            page.nextDump());
    phrases = new Phrases(tree, look, pen);
    previews = new Phrases(tree, look, previewPen);
    openDepth = settings.get(Option.OPEN_DEPTH);
  }

  public static String render(Tree tree, Settings settings, HtmlPage page) {
    return render(tree, List.of(new Section(null, tree.roots())), settings, page);
  }

  public static String render(Tree tree, List<Section> sections, Settings settings, HtmlPage page) {
    HtmlRenderer renderer = new HtmlRenderer(tree, settings, page);
    HtmlPen pen = renderer.pen;
    page.open(settings, pen.out);
    for (Section section : sections) {
      renderer.section(section);
    }
    if (!tree.cuts().isEmpty()) {
      pen.markup("<div>");
      pen.ascii(Style.COMMENT, Layout.closingLine(tree));
      pen.markup("</div>");
    }
    pen.markup("</div>");
    return pen.finish();
  }

  private void section(Section section) {
    if (section.title() != null) {
      pen.markup("<div class=\"vd-title\">");
      look.escapes.name(pen, Style.PLAIN, section.title());
      pen.markup("</div>");
    }
    for (Tree.Root root : section.roots()) {
      pen.markup("<div>");
      String path = Routes.write(root.route(), tree, look);
      value(root.value(), root.route(), path, 0, () -> phrases.rootLabel(root), "");
      pen.markup("</div>");
    }
  }

  /** One value, with what goes before it and after it. */
  private void value(Node node, Route route, String path, int depth, Runnable label, String after) {
    if (node instanceof Node.Branch branch && folds(branch)) {
      openFold(node, path, depth, label, preview(branch) + after);
      phrases.open(branch);
      pen.markup("</summary><ul>");
      children(branch, route, path, depth + 1);
      pen.markup("</ul>");
      phrases.close(branch);
      pen.put(Style.PLAIN, after);
      pen.markup("</details>");
    } else if (node instanceof Node.Bytes bytes && phrases.takesLines(bytes)) {
      ByteRows rows = new ByteRows(phrases, bytes);
      openFold(node, path, depth, label, " ... ]" + after);
      rows.open();
      pen.markup("</summary><div class=\"vd-hex\"><div>");
      rows.rows(Integer.MAX_VALUE, () -> pen.markup("</div><div>"));
      pen.markup("</div></div>");
      pen.put(Style.PLAIN, "]" + after);
      pen.markup("</details>");
    } else {
      label.run();
      pen.markup("<span");
      identify(node);
      title(node, path);
      pen.markup(">");
      if (node instanceof Node.Text text && phrases.takesLines(text)) {
        phrases.block(text);
      } else {
        phrases.line(node);
      }
      pen.markup("</span>");
      pen.put(Style.PLAIN, after);
    }
  }

  /** There is nothing to unfold in an empty branch, or in a wrapper around a plain value. */
  private boolean folds(Node.Branch branch) {
    List<Child> children = branch.children();
    if (children.size() != 1 || children.get(0).label() != Label.Blank.NONE) {
      return !children.isEmpty();
    }
    Node only = children.get(0).value();
    return only instanceof Node.Branch || phrases.takesLines(only);
  }

  private void openFold(Node node, String path, int depth, Runnable label, String preview) {
    pen.markup(depth < openDepth ? "<details open=\"\"" : "<details");
    identify(node);
    pen.markup("><summary");
    title(node, path);
    pen.attribute("data-preview", preview);
    pen.markup(">");
    label.run();
  }

  private void identify(Node node) {
    if (node instanceof Node.Branch branch && branch.references() > 1) {
      pen.markup(" id=\"");
      pen.id(branch.id());
      pen.markup("\"");
    }
  }

  private void title(Node node, String path) {
    String type = Routes.visible(fullType(tree.resolve(node)), look);
    pen.attribute("title", type.isEmpty() ? path : path + " : " + type);
  }

  private static String fullType(Node node) {
    if (!node.type().isNone()) {
      return node.type().qualified();
    } else if (node instanceof Node.Scalar scalar && scalar.boxed() != null) {
      return scalar.boxed().getClass().getName();
    }
    return node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED
        ? "java.lang.String"
        : "";
  }

  private void children(Node.Branch branch, Route route, String path, int depth) {
    List<Child> children = branch.children();
    boolean run = phrases.isRun(branch);
    pen.markup(run ? "<li>" : "");
    for (int i = 0; i < children.size(); i++) {
      Child child = children.get(i);
      String after = i < children.size() - 1 || look.endSeparator ? look.separator : "";
      Route next = route.to(child);
      String nextPath = extend(path, route, next);
      if (run) {
        pen.markup(i == 0 ? "<span" : " <span");
        title(child.value(), nextPath);
        pen.markup(">");
        phrases.runItem(branch, child.value());
        pen.markup("</span>");
        pen.put(Style.PLAIN, after);
        continue;
      }
      pen.markup("<li>");
      if (child.label() instanceof Label.Key key && key.key() instanceof Node.Branch) {
        Route toKey = route.toKeyOf(child);
        value(key.key(), toKey, extend(path, route, toKey), openDepth, () -> {}, "");
      }
      value(child.value(), next, nextPath, depth, () -> label(child), after);
      pen.markup("</li>");
    }
    pen.markup(run ? "</li>" : "");
  }

  private void label(Child child) {
    if (child.label() instanceof Label.Name name) {
      phrases.field(name);
    } else if (child.label() instanceof Label.Key key) {
      if (!(key.key() instanceof Node.Branch)) {
        phrases.keyFits(key.key(), Integer.MAX_VALUE);
      }
      pen.put(Style.PLAIN, look.hashSeparator);
    } else if (child.label() == Label.Blank.ITEM) {
      phrases.index(child);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The walk goes back to that very step.
  private String extend(String path, Route from, Route to) {
    Route parent = Objects.requireNonNull(to.parent());
    String longer =
        (parent == from ? path : extend(path, from, parent)) + Routes.step(to, tree, look);
    int excess = longer.length() - LONGEST_PATH;
    return excess <= 0 ? longer : "..." + longer.substring(longer.offsetByCodePoints(excess, 1));
  }

  /** What a folded branch shows after its opening bracket: its first children, nested ones shut. */
  private String preview(Node.Branch branch) {
    previewPen.rewind(new TextPen.Mark(0, 0, Style.PLAIN));
    String lead = " ";
    for (Child child : branch.children()) {
      previewPen.put(Style.PLAIN, lead);
      lead = look.separator + " ";
      TextPen.Mark mark = previewPen.mark();
      if (!previewFits(branch, child)) {
        previewPen.rewind(mark);
        previewPen.ascii("...");
        break;
      }
    }
    previewPen.ascii(" ");
    previews.close(branch);
    return previewPen.finish();
  }

  private boolean previewFits(Node.Branch parent, Child child) {
    if (child.label() instanceof Label.Name name) {
      previews.field(name);
    } else if (child.label() instanceof Label.Key key) {
      if (!previews.keyFits(key.key(), PREVIEW_CELLS)) {
        return false;
      }
      previewPen.put(Style.PLAIN, look.hashSeparator);
    }
    if (child.value() instanceof Node.Branch branch) {
      previews.open(branch);
      previewPen.ascii(branch.children().isEmpty() ? "" : "...");
      previews.close(branch);
    } else if (child.value() instanceof Node.Scalar) {
      previews.runItem(parent, child.value());
    } else if (!previews.fits(child.value(), PREVIEW_CELLS, false)) {
      return false;
    }
    return previewPen.column <= PREVIEW_CELLS;
  }
}
