package dev.vardump.freemarker.model;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.FrameworkVariables;
import dev.vardump.template.RestrictedObjectRules;
import dev.vardump.template.ServletAttributes;
import dev.vardump.template.TemplateViews;
import freemarker.core.Environment;
import freemarker.ext.util.WrapperTemplateModel;
import freemarker.template.AdapterTemplateModel;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateDateModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNodeModel;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows template models, wherever in a value they turn up. One serves one dump. */
public final class TemplateModelFilter implements EngineAdapter {
  /** Work during which the shared filter is to ask one instance. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws TemplateException;
  }

  /** Passes on to the instance that is at work, so that one dumper can serve every dump. */
  private record SharedFilter(Class<?> type) implements Filter {
    @Override
    public @Nullable View view(Object value) {
      Environment environment = Environment.getCurrentEnvironment();
      if (environment == null
          || !(environment.getCustomState(TemplateModelFilter.class)
              instanceof TemplateModelFilter models)) {
        return null;
      }
      return value instanceof TemplateModel model
          ? models.view(model)
          : models.viewThroughWrapper(value);
    }
  }

  private final Environment environment;
  private final boolean restricted;
  private final boolean ownWrapper;

  /** Whether getters, and models of the application's own, may be asked. */
  final boolean mayCall;

  private final ContainerModelViews containers = new ContainerModelViews(this);
  private final RestrictedObjects restrictedObjects = new RestrictedObjects(this, containers);

  private FormSecrets formSecrets = FormSecrets.NONE;

  private TemplateModelFilter(Environment environment, boolean mayCall) {
    this.mayCall = mayCall;
    this.ownWrapper = !AccessPolicy.isFreeMarkers(environment.getObjectWrapper());
    this.environment = environment;
    this.restricted = AccessPolicy.restricts(environment.getObjectWrapper());
  }

  public static TemplateModelFilter forDump(Environment environment) {
    return new TemplateModelFilter(environment, true);
  }

  /** These call none of the application's getters or models. */
  public static TemplateModelFilter forError(Environment environment) {
    return new TemplateModelFilter(environment, false);
  }

  /** Runs work that captures values under these rules, with this instance as the filter. */
  public <T> T during(CaptureRules rules, Work<T> work) throws TemplateException {
    formSecrets = FormSecrets.in(environment, rules);
    Object outer = environment.setCustomState(TemplateModelFilter.class, this);
    try {
      return work.run();
    } finally {
      environment.setCustomState(TemplateModelFilter.class, outer);
    }
  }

  @Override
  public Filter filter() {
    return new SharedFilter(ownWrapper && !restricted ? Object.class : TemplateModel.class);
  }

  @Override
  public Map<String, Member> properties(Class<?> type) {
    return BeanProperties.of(type, environment.getObjectWrapper());
  }

  @Override
  public Object introspection() {
    return environment.getObjectWrapper();
  }

  @Override
  public boolean mayCall(Class<?> type, Method method) {
    return !restricted || properties(type).containsValue(method);
  }

  @Override
  public @Nullable Object unwrap(Object value) {
    Object given = value instanceof TemplateModel ? value : wrap(value);
    if (!(given instanceof TemplateModel model)) {
      return given;
    } else if (formSecrets.contains(model)) {
      return TemplateViews.secret();
    }
    Object content = AccessPolicy.isFreeMarkers(model) ? wrappedBy(model) : null;
    content = content == null ? contentOf(model) : content;
    content = content == null ? valueOf(model) : content;
    return content instanceof TemplateModel ? TemplateViews.opaque("template value") : content;
  }

  @Override
  public @Nullable Object wrap(Object object) {
    if (!(restricted || ownWrapper)
        || object instanceof View
        || RestrictedObjectRules.isGuarded(object)) {
      return object;
    }
    return containers.read(() -> environment.getObjectWrapper().wrap(object));
  }

  /** An application's wrapper may offer less of an object than its fields, however deep it lies. */
  @SuppressWarnings("ReferenceEquality") // The wrapper gave that very object back.
  private @Nullable View viewThroughWrapper(Object value) {
    boolean plain = value.getClass().getName().startsWith("java.") || value.getClass().isArray();
    Object shown =
        plain || value instanceof Collection || value instanceof Map || value instanceof Enum
            ? value
            : wrap(value);
    if (shown instanceof TemplateModel model) {
      return view(model);
    }
    return shown == value ? null : shown instanceof View view ? view : View.of(shown);
  }

  /** An entry of a hash that may be the application's own. */
  public @Nullable Object read(TemplateHashModelEx hash, String name)
      throws TemplateModelException {
    return mayCall || isFrameworks(hash) ? hash.get(name) : TemplateViews.note("not read");
  }

  /**
   * Returns what to capture for a model: the Java value that it stands for or, where there is none
   * that the template may see, a model for {@link #view} to look into.
   */
  public @Nullable Object valueOf(@Nullable TemplateModel model) {
    if (model == null || InternalClass.NULL_MODEL.isInstance(model)) {
      return null;
    }
    if (formSecrets.contains(model)) {
      return TemplateViews.secret();
    }
    try {
      Object wrapped = wrappedBy(model);
      if (wrapped == null) {
        return mayCall || isFrameworks(model)
            ? scalarOrModel(model)
            : TemplateViews.typed(TemplateViews.note("not read"), model.getClass());
      }
      // A template sees all of an XML node, whatever the policy.
      boolean whole = isOpen(model) || model instanceof TemplateNodeModel;
      return whole ? wrapped : restrictedObjects.valueOf(model, wrapped);
    } catch (TemplateModelException | RuntimeException thrown) {
      return ModelErrorViews.of(thrown);
    }
  }

  /**
   * The Java map or list inside a hash or sequence, if it may be shown. Their API gives a fresh
   * copy of each part, in which no cycle can be seen.
   */
  public @Nullable Object contentOf(TemplateModel model) {
    if (!isOpen(model)) {
      return null;
    } else if (model instanceof SimpleHash hash && isFrameworks(model)) {
      return FreeMarkerInternals.backingMap(hash);
    }
    return model.getClass() == SimpleSequence.class
        ? FreeMarkerInternals.backingList((SimpleSequence) model)
        : wrappedBy(model);
  }

  /** What to capture for a part of {@link #contentOf}, which the template may have wrapped. */
  public @Nullable Object valueOfContent(@Nullable Object content) {
    return content instanceof TemplateModel model
        ? valueOf(model)
        : content == null ? null : wrap(content);
  }

  /** Spring wraps the data model in a subclass. An application's own may answer as it likes. */
  private static boolean isFrameworks(TemplateModel hash) {
    String name = hash.getClass().getName();
    return name.startsWith("freemarker.") || name.startsWith("org.springframework.");
  }

  private boolean isOpen(TemplateModel model) {
    return !restricted && !AccessPolicy.restricts(model);
  }

  private static @Nullable Object wrappedBy(TemplateModel model) {
    if (model instanceof WrapperTemplateModel wrapper) {
      return wrapper.getWrappedObject();
    }
    return model instanceof AdapterTemplateModel adapter
        ? adapter.getAdaptedObject(Object.class)
        : null;
  }

  /** A model may be of several kinds at once. One that has parts is shown by them. */
  private @Nullable Object scalarOrModel(TemplateModel model) throws TemplateModelException {
    if (model instanceof TemplateNodeModel || hasParts(model)) {
      return model;
    } else if (model instanceof TemplateNumberModel number) {
      Number value = number.getAsNumber();
      // Every number that a template writes or computes is a BigDecimal, which no author cares to
      // see.
      return value instanceof BigDecimal decimal ? TemplateViews.number(decimal) : value;
    } else if (model instanceof TemplateDateModel date) {
      return DateViews.valueOf(date, environment);
    } else if (model instanceof TemplateScalarModel scalar) {
      return scalar.getAsString();
    }
    return model instanceof TemplateBooleanModel flag ? flag.getAsBoolean() : model;
  }

  /** What {@code missing!} gives is an empty string, sequence and hash at once. */
  private static boolean hasParts(TemplateModel model) throws TemplateModelException {
    if (model instanceof TemplateHashModelEx hash) {
      return !(model instanceof TemplateScalarModel) || !hash.isEmpty();
    }
    return model instanceof TemplateSequenceModel;
  }

  private View view(TemplateModel model) {
    Object value = valueOf(model);
    if (!(value instanceof TemplateModel inner)) {
      return value instanceof View view ? view : View.of(value);
    }
    try {
      Object wrapped = wrappedBy(inner);
      return wrapped == null || isOpen(inner)
          ? lookInto(inner)
          : restrictedObjects.view(inner, wrapped);
    } catch (TemplateModelException thrown) {
      return ModelErrorViews.of(thrown);
    }
  }

  private View lookInto(TemplateModel model) throws TemplateModelException {
    View known = TemplateLanguageViews.view(model, containers);
    if (known != null) {
      return known;
    }
    boolean ofRequest = model.getClass().getName().endsWith(".servlet.HttpRequestHashModel");
    Object content =
        ofRequest
            ? FrameworkVariables.withoutOwn(
                ServletAttributes.ofRequest(FreeMarkerInternals.servletRequestOf(model)))
            : contentOf(model);
    if (content instanceof Map<?, ?> map) {
      return containers.hash(map, this::valueOfContent);
    } else if (content instanceof List<?> list) {
      return TemplateViews.items(list.size(), index -> valueOfContent(list.get(index)))
          .withType("sequence");
    }
    View container = containers.view(model);
    return container != null ? container : TemplateViews.opaque("template value");
  }
}
