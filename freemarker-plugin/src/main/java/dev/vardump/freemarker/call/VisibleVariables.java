package dev.vardump.freemarker.call;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.FreeMarkerInternals.Frame;
import dev.vardump.freemarker.model.ModelErrorViews;
import dev.vardump.freemarker.model.TemplateLanguageViews;
import dev.vardump.freemarker.model.TemplateModelFilter;
import dev.vardump.template.ServletAttributes;
import dev.vardump.template.TemplateScope;
import dev.vardump.template.error.ErrorDiagnoser;
import freemarker.core.Environment;
import freemarker.core.LocalContext;
import freemarker.ext.beans.BeanModel;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.TemplateHashModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateModelIterator;
import freemarker.template.TemplateScalarModel;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the variables that a call can see, in the order in which FreeMarker looks a name up. */
public final class VisibleVariables {
  private static final String DATA_MODEL = "data model";
  private static final String WHOLE_MODEL = ".data_model";

  /** Every configuration has these. */
  private static final Set<String> BUILT_IN_SHARED_VARIABLES =
      Set.of(
          "capture_output",
          "compress",
          "html_escape",
          "normalize_newlines",
          "xml_escape",
          DumpDirectiveModel.NAME);

  private final Environment environment;
  private final Frame frame;
  private final TemplateModelFilter models;
  private final TemplateScope scope = new TemplateScope();
  private final Map<String, Environment.Namespace> imports = new HashMap<>();

  public VisibleVariables(Environment environment, Frame frame, TemplateModelFilter models) {
    this.frame = frame;
    this.environment = environment;
    this.models = models;
  }

  public TemplateScope inScope() throws TemplateModelException {
    add("loop and local variables", localNames(), this::localVariable);
    addNamespace("namespace", frame.namespace());
    addNamespace("globals", environment.getGlobalNamespace());
    scope.add(
        "imports",
        imports.keySet(),
        name -> TemplateLanguageViews.summary(Objects.requireNonNull(imports.get(name))));
    addDataModel();
    scope.listFirst(DATA_MODEL);
    addServletAttributes();
    Configuration configuration = environment.getConfiguration();
    Set<String> shared = strings(configuration.getSharedVariableNames());
    shared.removeAll(BUILT_IN_SHARED_VARIABLES);
    add("shared variables", shared, configuration::getSharedVariable);
    return scope;
  }

  /**
   * Returns a diagnoser for an expression. If the data model is a bean, a name that is not a
   * variable is one of its properties.
   */
  public ErrorDiagnoser diagnoserFor(String expression, ErrorDiagnoser diagnoser) {
    String variable = expression.replaceFirst("(?s)^\\W*(\\w*).*", "$1");
    return root() instanceof BeanModel bean
            && !(bean.getWrappedObject() instanceof Map)
            && !scope.has(variable)
        ? diagnoser.withSelection(bean, WHOLE_MODEL)
        : diagnoser;
  }

  /**
   * Returns a data model variable as the application supplied it, or null if another variable hides
   * it. Evaluating the name could copy a collection, which loses its type and loads a lazy one.
   */
  @Nullable Object rawModelVariable(String name) throws TemplateModelException {
    boolean defaultWrapper =
        environment.getObjectWrapper().getClass() == DefaultObjectWrapper.class;
    boolean shadowed =
        localNames().contains(name)
            || localVariable(name) != null
            || frame.namespace().containsKey(name)
            || environment.getGlobalNamespace().containsKey(name);
    return defaultWrapper && !shadowed && models.contentOf(root()) instanceof Map<?, ?> map
        ? models.valueOfContent(map.get(name))
        : null;
  }

  /** {@code getKnownVariableNames} would mix these with the rest, and fail on an odd data model. */
  private Set<String> localNames() throws TemplateModelException {
    Set<String> names = new HashSet<>();
    for (LocalContext context : frame.localContexts()) {
      names.addAll(strings(context.getLocalVariableNames()));
      String value = FreeMarkerInternals.secondLoopVariable(context);
      if (value != null) {
        names.add(value);
      }
    }
    // A loop also defines item_index and item_has_next, which are not worth listing.
    for (String name : List.copyOf(names)) {
      if (names.contains(name + "_index") && names.contains(name + "_has_next")) {
        names.removeAll(List.of(name + "_index", name + "_has_next"));
      }
    }
    return names;
  }

  private @Nullable TemplateModel localVariable(String name) throws TemplateModelException {
    for (LocalContext context : frame.localContexts()) {
      TemplateModel value = context.getLocalVariable(name);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** An imported library is set aside, so that a dump can list it last and on one line. */
  private void addNamespace(String title, Environment.Namespace namespace) {
    Map<?, ?> variables = FreeMarkerInternals.backingMap(namespace);
    Set<String> libraries = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (String name : strings(variables.keySet())) {
      if (variables.get(name) instanceof Environment.Namespace library) {
        libraries.add(name);
        imports.putIfAbsent(name, library);
      } else {
        others.add(name);
      }
    }
    scope.addUnlisted(libraries, variables::get);
    add(title, others, namespace::get);
  }

  private TemplateModel root() {
    return FreeMarkerInternals.dataModel(environment);
  }

  private void addDataModel() {
    TemplateModel root = root();
    try {
      Object content = models.contentOf(root);
      if (content instanceof Map<?, ?> map) {
        add(DATA_MODEL, strings(map.keySet()), map::get);
      } else if (root instanceof TemplateHashModelEx hash && !(root instanceof BeanModel)) {
        add(DATA_MODEL, namesOf(hash), name -> models.read(hash, name));
      } else {
        add(DATA_MODEL, Set.of(WHOLE_MODEL), name -> root);
      }
    } catch (TemplateModelException | RuntimeException thrown) {
      add(DATA_MODEL, Set.of(WHOLE_MODEL), name -> ModelErrorViews.of(thrown));
    }
  }

  /**
   * A servlet data model falls back to request attributes, and most also to the session, but lists
   * neither.
   */
  private void addServletAttributes() {
    if (root() instanceof SimpleHash model) {
      Object request = FreeMarkerInternals.servletRequestOf(model);
      addAttributes("request attributes", ServletAttributes.ofRequest(request), model);
      if (model.getClass().getName().endsWith("ScopesHashModel")) {
        addAttributes("session attributes", ServletAttributes.ofSession(request), model);
      }
    }
  }

  private void addAttributes(
      String title, Map<String, @Nullable Object> attributes, SimpleHash model) {
    Set<String> names = new HashSet<>(attributes.keySet());
    // Spring copies its model into the request.
    names.removeIf(name -> model.containsKey(name) || scope.has(name));
    scope.add(title, names, name -> models.valueOfContent(attributes.get(name)));
  }

  private static Set<String> namesOf(TemplateHashModelEx hash) throws TemplateModelException {
    Set<String> names = new HashSet<>();
    for (TemplateModelIterator keys = hash.keys().iterator(); keys.hasNext(); ) {
      if (keys.next() instanceof TemplateScalarModel key) {
        names.add(key.getAsString());
      }
    }
    return names;
  }

  private void add(String title, Set<String> names, TemplateScope.Reader reader) {
    scope.add(
        title,
        names,
        name -> {
          try {
            return models.valueOfContent(reader.read(name));
          } catch (TemplateModelException thrown) {
            return ModelErrorViews.of(thrown);
          }
        });
  }

  /** Returns the keys that are strings, since only those can be variables. */
  private static Set<String> strings(Collection<?> keys) {
    Set<String> names = new HashSet<>();
    for (Object key : keys) {
      if (key instanceof String name) {
        names.add(name);
      }
    }
    return names;
  }
}
