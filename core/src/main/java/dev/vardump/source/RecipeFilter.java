package dev.vardump.source;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.JdkFields;
import dev.vardump.type.JavaType;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The filter that is used for Java source. The display filters omit or rename state that a copy
 * needs, so this filter uses only those of their views that come with a recipe.
 */
public final class RecipeFilter {
  static final ViewImpl IMPOSSIBLE = ViewImpl.unread("");

  private static final Set<BuiltinFilter> NEVER_REBUILT =
      EnumSet.of(BuiltinFilter.INFRASTRUCTURE, BuiltinFilter.PROXIES, BuiltinFilter.LAMBDAS);

  private RecipeFilter() {}

  public static ViewImpl view(Object value, ClassInfo info) {
    Class<?> type = value.getClass();
    if (value instanceof Enum<?> constant) {
      return ViewImpl.text(constant.name())
          .withRecipe(
              "$", new Recipe.Constant(JavaType.of(constant.getDeclaringClass()), constant.name()));
    } else if (value instanceof byte[] bytes) {
      return keepingIdentity(new ViewImpl(new ViewBody.Bytes(ByteBuffer.wrap(bytes))), type);
    } else if (type.isArray()) {
      return new ContainerViews(value.getClass())
          .view(value)
          .withRecipe(new Recipe.Items(JavaType.of(type), JavaType.of(type.getComponentType())));
    } else if (!Collections.disjoint(BuiltinFilter.applyingTo(info.type()), NEVER_REBUILT)) {
      return IMPOSSIBLE;
    }
    return info.isJdk() ? ofJdk(value, info) : ofFields(value, info.layout());
  }

  private static ViewImpl ofJdk(Object value, ClassInfo info) {
    Class<?> type = value.getClass();
    if (value instanceof Collection || value instanceof Map) {
      return ContainerRecipes.view(value);
    } else if (value instanceof StringBuilder || value instanceof StringBuffer) {
      return ViewImpl.wrapping(value.toString()).withRecipe(Recipe.call(type, "new $", type));
    } else if (value instanceof BitSet bits) {
      return ViewImpl.wrapping(bits.toLongArray()).withRecipe(Recipe.call(type, "$.valueOf", type));
    } else if (value instanceof Throwable thrown) {
      return exception(thrown);
    } else if (type == Object.class) {
      return keepingIdentity(ViewImpl.text("").withRecipe("new $()", type), type);
    }
    for (BuiltinFilter family : BuiltinFilter.applyingTo(info.type())) {
      ViewImpl view = family.view(value);
      if (view != null
          && view.body() instanceof ViewBody.Wrapped
          && info.has("java.util.Optional*")) {
        return view.withRecipe(
            new Recipe.Call(
                JavaType.of(type), Recipe.of("$.of", type), Recipe.of("$.ofNullable", type)));
      } else if (view != null
          && view.recipe() instanceof Recipe.OfText parsed
          && view.body() instanceof ViewBody.Text text) {
        return view.withRecipe(parsed.pattern(), type, text.text());
      } else if (view != null && view.recipe() != null) {
        boolean mutable =
            family == BuiltinFilter.ATOMICS || value instanceof Date || value instanceof Calendar;
        return mutable && view.recipe() instanceof Recipe.Sketch
            ? keepingIdentity(view, type)
            : view;
      }
    }
    return IMPOSSIBLE;
  }

  private static ViewImpl keepingIdentity(ViewImpl leaf, Class<?> type) {
    return ViewImpl.wrapping(leaf).withRecipe(new Recipe.Identity(JavaType.of(type)));
  }

  /** Rebuilds only an exception that has no state besides its message and cause. */
  private static ViewImpl exception(Throwable thrown) {
    Class<?> type = thrown.getClass();
    ViewImpl view =
        ViewImpl.FIELDS
            .withOptionalField("message", thrown.getMessage())
            .withOptionalField("cause", thrown.getCause());
    Class<?>[] parameters =
        Arrays.copyOf(new Class<?>[] {String.class, Throwable.class}, view.fields().size());
    boolean plain =
        JdkClasses.isPublicApi(type)
            && JdkFields.of(type).size() == JdkFields.of(Throwable.class).size()
            && (thrown.getCause() == null || thrown.getMessage() != null)
            && Arrays.stream(type.getConstructors())
                .anyMatch(each -> Arrays.equals(each.getParameterTypes(), parameters));
    return plain ? view.withRecipe(Recipe.call(type, "new $", type)) : IMPOSSIBLE;
  }

  private static ViewImpl ofFields(Object value, FieldLayout layout) {
    Class<?> type = value.getClass();
    Class<?> base = JdkClasses.ancestorOf(type);
    List<FieldValue> members = new ArrayList<>();
    for (List<FieldReader> readers : List.of(layout.instance, layout.synthetic)) {
      for (FieldReader reader : readers) {
        FieldInfo slot = reader.info();
        if (!slot.isStatic()) {
          members.add(
              reader.labelled(slot.label().contains(".") ? slot.label() : slot.name()).read(value));
        }
      }
    }
    if (layout.opens != null || type.isHidden()) {
      return IMPOSSIBLE;
    } else if (type.isRecord()) {
      return ViewImpl.FIELDS.withFields(members).withRecipe(components(type));
    }
    ViewImpl object =
        ViewImpl.FIELDS.withFields(members).withRecipe(new Recipe.Fields(JavaType.of(type)));
    if (ContainerRecipes.canFillSubclass(value, base)) {
      return object.withBody(new ContainerViews(value.getClass()).view(value).body());
    }
    return JdkFields.holdState(base) || !hasPlainConstructor(base) ? IMPOSSIBLE : object;
  }

  private static boolean hasPlainConstructor(Class<?> base) {
    return Arrays.stream(base.getDeclaredConstructors())
        .anyMatch(each -> each.getParameterCount() == 0);
  }

  private static Recipe components(Class<?> record) {
    List<String> zeros = new ArrayList<>();
    boolean nameable = true;
    for (RecordComponent component : record.getRecordComponents()) {
      Class<?> type = component.getType();
      zeros.add(
          !type.isPrimitive()
              ? "null"
              : type == boolean.class ? "false" : type == int.class ? "0" : "(" + type + ") 0");
      nameable &= isNameable(component.getGenericType());
    }
    long sameArityConstructors =
        Arrays.stream(record.getDeclaredConstructors())
            .filter(each -> each.getParameterCount() == zeros.size())
            .count();
    return new Recipe.Components(
        JavaType.of(record), List.copyOf(zeros), nameable && sameArityConstructors == 1);
  }

  private static boolean isNameable(Type type) {
    if (type instanceof ParameterizedType generic) {
      return isNameable(generic.getRawType())
          && Arrays.stream(generic.getActualTypeArguments()).allMatch(RecipeFilter::isNameable);
    } else if (type instanceof WildcardType wildcard) {
      return isNameable(wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType array) {
      return isNameable(array.getGenericComponentType());
    }
    return !(type instanceof Class<?> plain) || JavaType.of(plain).accessible();
  }
}
