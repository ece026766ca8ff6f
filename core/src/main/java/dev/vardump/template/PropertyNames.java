package dev.vardump.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.render.Section;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.ClassCache;
import dev.vardump.type.TypeName;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where the names that a template can write differ from the fields that a dump shows. */
public final class PropertyNames {
  private static final String TITLE = "properties in a template";
  private static final int MOST_CLASSES = 20;
  private static final int MOST_NAMES = 40;

  /**
   * A class's line, and all that it depends on. It keeps neither the rules nor the engine alive.
   */
  private record Line(
      WeakReference<Object> rules,
      WeakReference<Object> introspection,
      Set<String> fields,
      String text) {}

  /** The latest for each class. A race costs a line being written again. */
  private static final ClassCache<@Nullable Line[]> LATEST =
      new ClassCache<>() {
        @Override
        protected @Nullable Line[] compute(Class<?> type) {
          return new Line[1];
        }
      };

  private final EngineAdapter engine;
  private final CaptureRules rules;

  public PropertyNames(EngineAdapter engine, CaptureRules rules) {
    this.engine = engine;
    this.rules = rules;
  }

  /** The properties worth offering: no action in a getter's clothes, and none that is ignored. */
  public List<String> of(Class<?> type) {
    TypeName holder = TypeName.of(type);
    List<String> names = new ArrayList<>();
    engine
        .properties(type)
        .forEach(
            (name, member) -> {
              TypeName declarer = TypeName.of(member.getDeclaringClass());
              if (PropertyAccessors.isProperty(member)
                  && !rules.secrets().ignoresMember(name.replace("()", ""), holder, declarer)) {
                names.add(name);
              }
            });
    return names;
  }

  public static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    return names.size() <= MOST_NAMES
        ? first
        : first + " " + TruncationMark.of(names.size() - MOST_NAMES, "name");
  }

  /** A line for each class whose objects the tree shows, or null if there is nothing to say. */
  @Nullable Section legend(Tree tree, List<Object> met) {
    Map<TypeName, Set<String>> shown = new LinkedHashMap<>();
    for (Tree.Root root : tree.roots()) {
      if (root.value() instanceof Node.Text text && !text.type().isNone()) {
        shown.put(text.type(), Set.of());
      }
    }
    for (Node.Branch branch : tree.branches()) {
      if (branch.kind() == Node.Branch.Kind.OBJECT
          && shown.getOrDefault(branch.type(), Set.of()).isEmpty()
          && isExpanded(branch)) {
        shown.put(branch.type(), fieldsOf(branch));
      }
    }
    List<Tree.Root> lines = new ArrayList<>();
    for (int i = 0; i < met.size() && !shown.isEmpty() && lines.size() < MOST_CLASSES; i++) {
      ClassInfo facts = ClassInfo.of(met.get(i).getClass());
      Set<String> fields = facts.isJdk() ? null : shown.remove(facts.name());
      String line = fields == null ? "" : lineOf(facts, fields);
      if (!line.isEmpty()) {
        Node note = new Node.Marker(Node.Marker.Kind.NOTE, facts.name(), line, NodeMetadata.NONE);
        lines.add(new Tree.Root(null, ValuePath.root(facts.name().simple()), note));
      }
    }
    return lines.isEmpty() ? null : new Section(TITLE, lines);
  }

  private String lineOf(ClassInfo facts, Set<String> fields) {
    @Nullable Line[] latest = LATEST.get(facts.type());
    Line line = latest[0];
    if (line == null
        || !line.rules.refersTo(rules)
        || !line.introspection.refersTo(engine.introspection())
        || !line.fields.equals(fields)) {
      String text = isData(facts) ? differences(facts.type(), fields) : "";
      line =
          new Line(
              new WeakReference<>(rules),
              new WeakReference<>(engine.introspection()),
              fields,
              text);
      latest[0] = line;
    }
    return line.text;
  }

  /** An error or an engine's own object has many getters, none of them for a page. */
  private static boolean isData(ClassInfo facts) {
    return Stream.of(
            "java.lang.Throwable",
            "org.thymeleaf.*",
            "freemarker.*",
            "org.springframework.validation.*")
        .noneMatch(facts::has);
  }

  private static boolean isExpanded(Node.Branch branch) {
    List<Child> children = branch.children();
    return children.isEmpty() || !(children.get(0).value() instanceof Node.Gap);
  }

  private static Set<String> fieldsOf(Node.Branch branch) {
    Set<String> names = new LinkedHashSet<>();
    for (Child child : branch.children()) {
      if (child.label() instanceof Label.Name name
          && !name.isStatic()
          && !name.name().endsWith("()")) {
        names.add(name.name());
      }
    }
    return names;
  }

  private String differences(Class<?> type, Set<String> fields) {
    List<String> further = of(type);
    List<String> unreadable = new ArrayList<>(fields);
    unreadable.removeIf(field -> further.contains(field) || further.contains(field + "()"));
    further.removeAll(fields);
    List<String> methods =
        further.stream().filter(name -> fields.contains(name.replace("()", ""))).toList();
    further.removeAll(methods);
    List<String> parts = new ArrayList<>();
    if (!methods.isEmpty()) {
      parts.add("call as methods: " + list(methods));
    }
    if (!further.isEmpty()) {
      parts.add("getters that you can also use: " + list(further));
    }
    if (!unreadable.isEmpty()) {
      parts.add("fields that you cannot use: " + list(unreadable));
    }
    return String.join("; ", parts);
  }
}
