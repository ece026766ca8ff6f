package dev.vardump.session;

import dev.vardump.option.table.Settings;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.Section;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.render.json.JsonRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@link NamedValues} as they were at one moment, ready to be written in any format. */
public final class CapturedValues {
  record Group(@Nullable String title, int firstRoot) {}

  private final Tree tree;
  private final Settings settings;
  private final List<Section> sections = new ArrayList<>();

  CapturedValues(Tree tree, List<Group> groups, Settings settings) {
    this.tree = tree;
    this.settings = settings;
    for (int i = 0; i < groups.size(); i++) {
      int end = i + 1 < groups.size() ? groups.get(i + 1).firstRoot : tree.roots().size();
      if (end > groups.get(i).firstRoot) {
        sections.add(
            new Section(groups.get(i).title, tree.roots().subList(groups.get(i).firstRoot, end)));
      }
    }
  }

  /** Adds a last section that comments on the values, if there is one. */
  public CapturedValues followedBy(Function<Tree, @Nullable Section> comment) {
    Section section = comment.apply(tree);
    if (section != null) {
      sections.add(section);
    }
    return this;
  }

  public Tree tree() {
    return tree;
  }

  public Settings settings() {
    return settings;
  }

  public String text() {
    return TextRenderer.render(tree, sections, settings, null);
  }

  public String ansi() {
    return TextRenderer.render(
        tree, sections, settings, new AnsiPalette(settings, AnsiPalette.Depth.TRUE_COLOR));
  }

  public String html(Page page) {
    return HtmlRenderer.render(tree, sections, settings, page.state);
  }

  /** One value outside any group is that value; anything else is an object of them, by name. */
  public String json() {
    boolean single = tree.roots().size() == 1 && sections.get(0).title() == null;
    return single
        ? JsonRenderer.render(tree, settings)
        : JsonRenderer.render(tree, sections, settings);
  }
}
