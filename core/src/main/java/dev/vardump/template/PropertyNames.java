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

/** Lists the properties that a template can use, and how they differ from the fields in a dump. */
public final class PropertyNames {
  private static final String TITLE = "properties in a template";
  private static final int MAX_CLASSES = 20;
  private static final int MAX_NAMES = 40;

  /** A class's legend line and its cache key. It keeps neither the rules nor the engine alive. */
  private record CachedLine(
      WeakReference<Object> rules,
      WeakReference<Object> introspectionKey,
      Set<String> fields,
      String text) {}

  /** The latest line for each class. A race only causes a line to be computed again. */
  private static final ClassCache<@Nullable CachedLine[]> CACHE =
      new ClassCache<>() {
        @Override
        protected @Nullable CachedLine[] compute(Class<?> type) {
          return new CachedLine[1];
        }
      };

  private final EngineAdapter engine;
  private final CaptureRules rules;

  public PropertyNames(EngineAdapter engine, CaptureRules rules) {
    this.engine = engine;
    this.rules = rules;
  }

  /** Returns the properties to suggest, without ignored ones and getters that have side effects. */
  public List<String> of(Class<?> type) {
    TypeName holder = TypeName.of(type);
    List<String> names = new ArrayList<>();
    engine
        .properties(type)
        .forEach(
            (name, member) -> {
              TypeName declarer = TypeName.of(member.getDeclaringClass());
              if (PropertyAccessors.isProperty(member)
                  && !rules
                      .secretPolicy()
                      .ignoresMember(name.replace("()", ""), holder, declarer)) {
                names.add(name);
              }
            });
    return names;
  }

  public static String list(Collection<String> names) {
    String first = names.stream().limit(MAX_NAMES).collect(Collectors.joining(", "));
    return names.size() <= MAX_NAMES
        ? first
        : first + " " + TruncationMark.of(names.size() - MAX_NAMES, "name");
  }

  /**
   * Returns a section with a line for each class in the tree, or null if there is nothing to say.
   */
  @Nullable Section legend(Tree tree, List<Object> capturedObjects) {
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
    for (int i = 0;
        i < capturedObjects.size() && !shown.isEmpty() && lines.size() < MAX_CLASSES;
        i++) {
      ClassInfo classInfo = ClassInfo.of(capturedObjects.get(i).getClass());
      Set<String> fields = classInfo.isJdk() ? null : shown.remove(classInfo.name());
      String line = fields == null ? "" : lineOf(classInfo, fields);
      if (!line.isEmpty()) {
        Node note =
            new Node.Marker(Node.Marker.Kind.NOTE, classInfo.name(), line, NodeMetadata.NONE);
        lines.add(new Tree.Root(null, ValuePath.root(classInfo.name().simple()), note));
      }
    }
    return lines.isEmpty() ? null : new Section(TITLE, lines);
  }

  private String lineOf(ClassInfo classInfo, Set<String> fields) {
    @Nullable CachedLine[] latest = CACHE.get(classInfo.type());
    CachedLine line = latest[0];
    if (line == null
        || !line.rules.refersTo(rules)
        || !line.introspectionKey.refersTo(engine.introspectionKey())
        || !line.fields.equals(fields)) {
      String text = isApplicationData(classInfo) ? differences(classInfo.type(), fields) : "";
      line =
          new CachedLine(
              new WeakReference<>(rules),
              new WeakReference<>(engine.introspectionKey()),
              fields,
              text);
      latest[0] = line;
    }
    return line.text;
  }

  /** Exceptions and an engine's own objects have many getters, none of them meant for a page. */
  private static boolean isApplicationData(ClassInfo classInfo) {
    return Stream.of(
            "java.lang.Throwable",
            "org.thymeleaf.*",
            "freemarker.*",
            "org.springframework.validation.*")
        .noneMatch(classInfo::has);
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
    List<String> getters = of(type);
    List<String> unreadable = new ArrayList<>(fields);
    unreadable.removeIf(field -> getters.contains(field) || getters.contains(field + "()"));
    getters.removeAll(fields);
    List<String> methods =
        getters.stream().filter(name -> fields.contains(name.replace("()", ""))).toList();
    getters.removeAll(methods);
    List<String> parts = new ArrayList<>();
    if (!methods.isEmpty()) {
      parts.add("call as methods: " + list(methods));
    }
    if (!getters.isEmpty()) {
      parts.add("getters that you can also use: " + list(getters));
    }
    if (!unreadable.isEmpty()) {
      parts.add("fields that you cannot use: " + list(unreadable));
    }
    return String.join("; ", parts);
  }
}
