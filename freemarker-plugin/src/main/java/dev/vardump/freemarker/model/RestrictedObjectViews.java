package dev.vardump.freemarker.model;

import dev.vardump.filter.View;
import dev.vardump.template.RestrictedObjectRules;
import dev.vardump.template.TemplateViews;
import freemarker.ext.beans.BeanModel;
import freemarker.ext.beans.BeansWrapper;
import freemarker.template.TemplateCollectionModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateModelIterator;
import freemarker.template.TemplateScalarModel;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Views of Java objects under a member access policy, which show only what the template could read.
 * Reading fields would bypass the policy, so this class calls getters.
 */
final class RestrictedObjectViews {
  private static final Pattern VALUE_TYPES =
      Pattern.compile("java\\.(time\\..*|util\\.(UUID|Currency|Locale)|net\\.UR[IL]|io\\.File)");

  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\P{Ll}.*)");

  private final TemplateModelFilter models;
  private final ContainerModelViews containers;
  private final RestrictedObjectRules rules = new RestrictedObjectRules();

  /**
   * The first model of each object. FreeMarker wraps an object again on each read, which would hide
   * cycles from capture.
   */
  private final IdentityHashMap<Object, TemplateModel> firstModels = new IdentityHashMap<>();

  RestrictedObjectViews(TemplateModelFilter models, ContainerModelViews containers) {
    this.models = models;
    this.containers = containers;
  }

  Object valueOf(TemplateModel model, Object object) {
    return isPlain(object) ? object : firstModels.computeIfAbsent(object, unseen -> model);
  }

  /** Whether a template could print the whole value anyway. */
  private static boolean isPlain(Object object) {
    boolean scalar =
        object instanceof CharSequence
            || object instanceof Character
            || object instanceof Number
            || object instanceof Boolean
            || object instanceof Date;
    return object instanceof Enum
        || object instanceof byte[]
        || (scalar && object.getClass().getName().startsWith("java."));
  }

  View view(TemplateModel model, Object object) throws TemplateModelException {
    View placeholder = rules.placeholderFor(object);
    return placeholder != null
        ? placeholder
        : TemplateViews.typed(read(model, object), object.getClass());
  }

  private View read(TemplateModel model, Object object) throws TemplateModelException {
    if (object instanceof Collection<?> items
        && model instanceof TemplateCollectionModel listable) {
      return containers.collection(listable, items.size());
    } else if (object instanceof Map<?, ?> map
        && AccessPolicy.wrapperOf(model) instanceof BeansWrapper wrapper) {
      return containers.hash(map, value -> containers.read(() -> wrapper.wrap(value)));
    } else if (!(model instanceof BeanModel) || object.getClass().isArray()) {
      View container = containers.view(model);
      return container != null ? container : TemplateViews.note("not readable by templates");
    } else if (isValueType(object) && model instanceof TemplateScalarModel scalar) {
      // The model checks the policy before it calls toString.
      return View.text(scalar.getAsString());
    }
    // The JDK's getters are not all harmless: URL.getContent opens a connection.
    return object.getClass().getName().startsWith("java.")
        ? TemplateViews.note("not expanded")
        : rules.properties(object, properties((BeanModel) model, object.getClass()));
  }

  private static boolean isValueType(Object object) {
    return VALUE_TYPES.matcher(object.getClass().getName()).matches();
  }

  private Map<String, @Nullable Object> properties(BeanModel bean, Class<?> type)
      throws TemplateModelException {
    Set<String> data = dataMemberNames(type);
    Map<String, @Nullable Object> properties = new TreeMap<>();
    for (TemplateModelIterator keys = bean.keys().iterator(); keys.hasNext(); ) {
      // The keys include FreeMarker's internal markers, which are not strings.
      if (models.valueOf(keys.next()) instanceof String key
          && data.contains(key.toLowerCase(Locale.ROOT))) {
        properties.put(
            key,
            models.mayCall
                ? containers.read(() -> bean.get(key))
                : models.valueOfContent(
                    RestrictedObjectRules.fieldBehind(bean.getWrappedObject(), key)));
      }
    }
    return properties;
  }

  /**
   * Returns the names of a class's getters, record components and public fields, in lower case.
   * FreeMarker also exposes every method of a record as a property, and {@code toString} would
   * reveal hidden components.
   */
  private static Set<String> dataMemberNames(Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Method method : type.getMethods()) {
      Matcher getter = GETTER.matcher(method.getName());
      if (getter.matches() && method.getDeclaringClass() != Object.class) {
        names.add(getter.group(1));
      }
    }
    Arrays.stream(type.getFields()).forEach(field -> names.add(field.getName()));
    if (type.isRecord()) {
      Arrays.stream(type.getRecordComponents()).forEach(part -> names.add(part.getName()));
    }
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
  }
}
