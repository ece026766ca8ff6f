package dev.vardump.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The variables that a template can see, grouped by where they come from. */
public final class TemplateScope {
  /** Reads a variable. An exception is shown in place of the value. */
  @FunctionalInterface
  public interface Reader {
    @Nullable Object read(String name) throws Exception;
  }

  /** Lists a scope when it is needed. */
  @FunctionalInterface
  public interface Source<E extends Exception> {
    TemplateScope get() throws E;
  }

  private record Group(@Nullable String title, Collection<String> names, Reader reader) {}

  private final List<Group> groups = new ArrayList<>();
  private String firstTitle = "";

  /** Adds a group of variables. Where two groups have a name, the one added first supplies it. */
  public void add(String title, Collection<String> names, Reader reader) {
    groups.add(new Group(title, names, reader));
  }

  /** Makes a dump list the group with this title first, whatever its place in name lookup. */
  public void listFirst(String title) {
    firstTitle = title;
  }

  /** Adds variables that a template can read, but a dump of the scope leaves out. */
  public void addUnlisted(Collection<String> names, Reader reader) {
    groups.add(new Group(null, names, reader));
  }

  public boolean has(String name) {
    return groups.stream().anyMatch(group -> group.names.contains(name));
  }

  /** Returns the value that a template gets for a name, in the form that a dump captures. */
  public @Nullable Object valueOf(String name) {
    for (Group group : groups) {
      if (group.names.contains(name)) {
        return read(group.reader, name);
      }
    }
    return null;
  }

  /** Returns the names that a template can write. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    groups.forEach(group -> names.addAll(group.names));
    names.removeIf(FrameworkVariables::isPrivate);
    return names;
  }

  /**
   * Reads the variables to show. Each group is sorted by name and truncated at {@code hash_max},
   * and the framework's variables come last.
   */
  public List<TemplateVariable> read(CaptureRules rules) {
    int limit = rules.settings().limit(Option.HASH_MAX);
    List<TemplateVariable> variables = new ArrayList<>();
    List<TemplateVariable> errors = new ArrayList<>();
    Map<String, @Nullable Object> framework = new TreeMap<>();
    List<Group> listed = new ArrayList<>(groups);
    listed.sort(Comparator.comparing(group -> !firstTitle.equals(group.title)));
    for (Group group : listed) {
      int shown = 0;
      int skipped = 0;
      for (String name : new TreeSet<>(group.title == null ? Set.of() : group.names)) {
        if (shown == limit) {
          skipped++;
        } else if (!rules.secretPolicy().ignoresKey(name)) {
          Object value = read(group.reader, name);
          String form = FrameworkVariables.formWithErrors(name, value);
          if (form != null && !rules.secretPolicy().ignoresKey(form)) {
            errors.add(variable("binding errors", form, value));
          } else if (FrameworkVariables.belongsToFramework(name, value)) {
            framework.put(name, value);
          } else {
            variables.add(variable(group.title, name, value));
            shown++;
          }
        }
      }
      if (skipped > 0) {
        String remainder =
            skipped + " more, shortened by " + Option.HASH_MAX.name() + " = " + limit;
        variables.add(variable(group.title, "...", TemplateViews.note(remainder)));
      }
    }
    variables.addAll(errors);
    FrameworkVariables.summarise(framework)
        .forEach((name, summary) -> variables.add(variable("framework", name, summary)));
    return variables.isEmpty()
        ? List.of(variable(null, null, TemplateViews.note("no variables in scope")))
        : variables;
  }

  private static TemplateVariable variable(
      @Nullable String group, @Nullable String name, @Nullable Object value) {
    return new TemplateVariable(group, new RootValue(name, value, false));
  }

  private static @Nullable Object read(Reader reader, String name) {
    try {
      return reader.read(name);
    } catch (Exception | LinkageError | StackOverflowError thrown) {
      return TemplateViews.failure(thrown);
    }
  }
}
