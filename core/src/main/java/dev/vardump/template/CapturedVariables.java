package dev.vardump.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.RootValue;
import dev.vardump.option.table.Settings;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.Section;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.render.json.JsonRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The captured and masked values of a template's dump, in groups, ready for any format. */
public record CapturedVariables(Tree tree, List<Section> sections, Settings settings) {

  /**
   * Captures variables into one tree. Call the supplier after the session has captured everything
   * else of the same output.
   *
   * @param settings how the values are to be written
   * @param objects receives the objects that capture meets
   */
  public static Supplier<CapturedVariables> capture(
      CaptureSession session,
      List<TemplateVariable> variables,
      CaptureRules rules,
      Settings settings,
      @Nullable CapturedObjects objects) {
    List<RootValue> roots = variables.stream().map(TemplateVariable::root).toList();
    Supplier<Tree> tree = session.capture(roots, rules, objects);
    return () ->
        new CapturedVariables(
            tree.get(), sectionsOf(variables, tree.get(), session.redactor()), settings);
  }

  private static List<Section> sectionsOf(
      List<TemplateVariable> variables, Tree tree, Redactor redactor) {
    List<Section> sections = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= variables.size(); end++) {
      String title = variables.get(start).group();
      if (end == variables.size() || !Objects.equals(title, variables.get(end).group())) {
        sections.add(
            new Section(
                title == null ? null : redactor.remark(title, Redactor.Scope.VALUE),
                tree.roots().subList(start, end)));
        start = end;
      }
    }
    return sections;
  }

  CapturedVariables followedBy(@Nullable Section last) {
    return last == null
        ? this
        : new CapturedVariables(
            tree, Stream.concat(sections.stream(), Stream.of(last)).toList(), settings);
  }

  public String text() {
    return TextRenderer.render(tree, sections, settings, null);
  }

  String ansi() {
    return TextRenderer.render(
        tree, sections, settings, new AnsiPalette(settings, AnsiPalette.Depth.TRUE_COLOR));
  }

  public String html(HtmlPageState page) {
    return HtmlRenderer.render(tree, sections, settings, page);
  }

  /** Returns a single ungrouped value as itself, and anything else as an object of the values. */
  String json() {
    boolean single = tree.roots().size() == 1 && sections.get(0).title() == null;
    return single
        ? JsonRenderer.render(tree, settings)
        : JsonRenderer.render(tree, sections, settings);
  }
}
