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

/**
 * Provides the views of FreeMarker's template models, wherever they occur in a value. One instance
 * serves one dump or explanation.
 */
public final class TemplateModelFilter implements EngineAdapter {
  /** Work that captures values. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws TemplateException;
  }

  /**
   * Delegates to the instance that is currently active, so that one cached dumper can serve every
   * dump.
   */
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
  private final boolean customWrapper;

  /** Whether getters and the application's own models may be called. */
  final boolean mayCall;

  private final ContainerModelViews containers = new ContainerModelViews(this);
  private final RestrictedObjectViews restrictedObjects =
      new RestrictedObjectViews(this, containers);

  private FormSecrets formSecrets = FormSecrets.NONE;

  private TemplateModelFilter(Environment environment, boolean mayCall) {
    this.mayCall = mayCall;
    this.customWrapper = !AccessPolicy.isFreeMarkerClass(environment.getObjectWrapper());
    this.environment = environment;
    this.restricted = AccessPolicy.restricts(environment.getObjectWrapper());
  }

  public static TemplateModelFilter forDump(Environment environment) {
    return new TemplateModelFilter(environment, true);
  }

  /** Returns a filter that calls none of the application's getters or models. */
  public static TemplateModelFilter forError(Environment environment) {
    return new TemplateModelFilter(environment, false);
  }

  /** Runs work that captures values under these rules, with this instance as the filter. */
  public <T> T whileActive(CaptureRules rules, Work<T> work) throws TemplateException {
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
    return new SharedFilter(customWrapper && !restricted ? Object.class : TemplateModel.class);
  }

  @Override
  public Map<String, Member> properties(Class<?> type) {
    return BeanProperties.of(type, environment.getObjectWrapper());
  }

  @Override
  public Object introspectionKey() {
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
    Object content = AccessPolicy.isFreeMarkerClass(model) ? wrappedBy(model) : null;
    content = content == null ? contentOf(model) : content;
    content = content == null ? valueOf(model) : content;
    return content instanceof TemplateModel ? TemplateViews.opaque("template value") : content;
  }

  @Override
  public @Nullable Object wrap(Object object) {
    if (!(restricted || customWrapper)
        || object instanceof View
        || RestrictedObjectRules.isGuarded(object)) {
      return object;
    }
    return containers.read(() -> environment.getObjectWrapper().wrap(object));
  }

  /**
   * Passes a nested object through the application's wrapper, which may expose less than its
   * fields.
   */
  @SuppressWarnings("ReferenceEquality") // Tests whether the wrapper returned the same object.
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

  /** Reads an entry of a hash, unless that would call the application's code when it must not. */
  public @Nullable Object read(TemplateHashModelEx hash, String name)
      throws TemplateModelException {
    return mayCall || isFrameworkClass(hash) ? hash.get(name) : TemplateViews.note("not read");
  }

  /**
   * Returns what to capture for a model: its Java value or, if the template may not see all of
   * that, the model itself for {@link #view} to expand.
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
        return mayCall || isFrameworkClass(model)
            ? scalarOrModel(model)
            : TemplateViews.typed(TemplateViews.note("not read"), model.getClass());
      }
      // A template sees all of an XML node, whatever the policy.
      boolean whole = isUnrestricted(model) || model instanceof TemplateNodeModel;
      return whole ? wrapped : restrictedObjects.valueOf(model, wrapped);
    } catch (TemplateModelException | RuntimeException thrown) {
      return ModelErrorViews.of(thrown);
    }
  }

  /**
   * Returns the Java map or list behind a hash or sequence, or null if it may not be shown. The
   * model's API returns a new copy of each item, which would hide cycles.
   */
  public @Nullable Object contentOf(TemplateModel model) {
    if (!isUnrestricted(model)) {
      return null;
    } else if (model instanceof SimpleHash hash && isFrameworkClass(model)) {
      return FreeMarkerInternals.backingMap(hash);
    }
    return model.getClass() == SimpleSequence.class
        ? FreeMarkerInternals.backingList((SimpleSequence) model)
        : wrappedBy(model);
  }

  /** Returns what to capture for an item of {@link #contentOf}, which may already be a model. */
  public @Nullable Object valueOfContent(@Nullable Object content) {
    return content instanceof TemplateModel model
        ? valueOf(model)
        : content == null ? null : wrap(content);
  }

  /** Spring subclasses the data model's hash. An application's own subclass could do anything. */
  private static boolean isFrameworkClass(TemplateModel hash) {
    String name = hash.getClass().getName();
    return name.startsWith("freemarker.") || name.startsWith("org.springframework.");
  }

  private boolean isUnrestricted(TemplateModel model) {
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

  /**
   * A model may be of several kinds at once. If one of them is a container, it is shown as that.
   */
  private @Nullable Object scalarOrModel(TemplateModel model) throws TemplateModelException {
    if (model instanceof TemplateNodeModel || isContainer(model)) {
      return model;
    } else if (model instanceof TemplateNumberModel number) {
      Number value = number.getAsNumber();
      // FreeMarker uses BigDecimal for every literal and result, so the type is not worth showing.
      return value instanceof BigDecimal decimal ? TemplateViews.number(decimal) : value;
    } else if (model instanceof TemplateDateModel date) {
      return DateViews.valueOf(date, environment);
    } else if (model instanceof TemplateScalarModel scalar) {
      return scalar.getAsString();
    }
    return model instanceof TemplateBooleanModel flag ? flag.getAsBoolean() : model;
  }

  /**
   * The result of {@code missing!} is an empty string, sequence and hash at once, and counts as a
   * string.
   */
  private static boolean isContainer(TemplateModel model) throws TemplateModelException {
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
      return wrapped == null || isUnrestricted(inner)
          ? expand(inner)
          : restrictedObjects.view(inner, wrapped);
    } catch (TemplateModelException thrown) {
      return ModelErrorViews.of(thrown);
    }
  }

  private View expand(TemplateModel model) throws TemplateModelException {
    View known = TemplateLanguageViews.view(model, containers);
    if (known != null) {
      return known;
    }
    boolean ofRequest = model.getClass().getName().endsWith(".servlet.HttpRequestHashModel");
    Object content =
        ofRequest
            ? FrameworkVariables.applicationAttributes(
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
