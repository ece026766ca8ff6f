package dev.vardump.host.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Everything a template can see: its variables by where they come from, the framework's last. */
public final class TemplateScope {
  /** Reads a variable. What it throws is shown in the variable's place. */
  @FunctionalInterface
  public interface Reader {
    @Nullable Object read(String name) throws Exception;
  }

  private record Group(String title, Collection<String> names, Reader reader) {}

  private final List<Group> groups = new ArrayList<>();

  /** Adds variables, of which only those that are shown will be read. */
  public void add(String title, Collection<String> names, Reader reader) {
    groups.add(new Group(title, names, reader));
  }

  /** Each group sorted by name and cut, as a hash map is. */
  List<TemplateVariable> read(CaptureRules rules) {

    int limit = rules.settings().limit(Option.HASH_MAX);
    List<TemplateVariable> variables = new ArrayList<>();
    Map<String, @Nullable Object> framework = new TreeMap<>();
    for (Group group : groups) {
      int shown = 0;
      int skipped = 0;
      for (String name : new TreeSet<>(group.names)) {
        if (shown == limit) {
          skipped++;
        } else if (!rules.secrets().ignoresKey(name)) {
          Object value = read(group.reader, name);
          if (Frameworks.own(name, value)) {
            framework.put(name, value);
          } else {
            variables.add(variable(group.title, name, value));
            shown++;
          }
        }
      }
      if (skipped > 0) {
        String cut = skipped + " more, shortened by " + Option.HASH_MAX.name() + " = " + limit;
        variables.add(variable(group.title, "...", Views.note(cut)));
      }
    }
    Frameworks.summarise(framework)
        .forEach((name, summary) -> variables.add(variable("framework", name, summary)));
    return variables.isEmpty()
        ? List.of(variable(null, null, Views.note("no variables in scope")))
        : variables;
  }

  private static TemplateVariable variable(
      @Nullable String group, @Nullable String name, @Nullable Object value) {
    return new TemplateVariable(group, new Subject(name, value, false));
  }

  private static @Nullable Object read(Reader reader, String name) {
    try {
      return reader.read(name);
    } catch (Exception | LinkageError | StackOverflowError thrown) {
      return Views.failure(thrown);
    }
  }
}
