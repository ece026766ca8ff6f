package dev.vardump.source;

import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.builtin.jdk.PropertiesViews;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JavaType;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import dev.vardump.type.Recipe.Container.Making;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Chooses the recipe that rebuilds each of the JDK's collections and maps in source. */
final class ContainerRecipes {
  private static final Set<String> WITH_COPY_CONSTRUCTOR =
      Set.of(
          "ArrayList",
          "LinkedList",
          "Vector",
          "ArrayDeque",
          "PriorityQueue",
          "HashSet",
          "LinkedHashSet",
          "TreeSet",
          "HashMap",
          "TreeMap",
          "Hashtable",
          "CopyOnWriteArrayList",
          "CopyOnWriteArraySet",
          "ConcurrentLinkedQueue",
          "ConcurrentLinkedDeque",
          "ConcurrentHashMap",
          "ConcurrentSkipListMap",
          "ConcurrentSkipListSet");
  private static final Set<String> FILLED =
      Set.of(
          "LinkedHashMap",
          "IdentityHashMap",
          "Properties",
          "Stack",
          "ArrayBlockingQueue",
          "LinkedBlockingQueue",
          "LinkedBlockingDeque");

  private ContainerRecipes() {}

  static ViewImpl view(Object value) {
    ViewImpl view = new ContainerViews(value.getClass()).view(value);
    Recipe recipe =
        value instanceof EnumSet || value instanceof EnumMap
            ? ofEnums(value)
            : JdkClasses.isPublicApi(value.getClass())
                    && value.getClass().getDeclaringClass() == null
                ? ofClass(value, value.getClass())
                : ofInternal(value, (Elements) view.body());
    return recipe == null ? RecipeFilter.IMPOSSIBLE : view.withRecipe(recipe);
  }

  /**
   * Whether a subclass can be created by its JDK superclass's constructor, and filled without
   * running the user's code.
   */
  static boolean canFillSubclass(Object value, Class<?> base) {
    String name = base.getSimpleName();
    return (WITH_COPY_CONSTRUCTOR.contains(name) || FILLED.contains(name))
        && Arrays.stream(value.getClass().getMethods())
            .filter(method -> List.of("add", "put", "comparator").contains(method.getName()))
            .allMatch(method -> method.isBridge() || JdkClasses.owns(method.getDeclaringClass()))
        && comparatorOf(value) == null
        && !(value instanceof BlockingQueue);
  }

  private static @Nullable Recipe ofClass(Object value, Class<?> type) {
    String name = type.getSimpleName();
    if (!WITH_COPY_CONSTRUCTOR.contains(name) && !FILLED.contains(name)) {
      return null;
    }
    Comparator<?> order = comparatorOf(value);
    Recipe.Expression empty;
    long capacity =
        value instanceof BlockingQueue<?> queue
            ? (long) queue.size() + queue.remainingCapacity()
            : Integer.MAX_VALUE;
    if (value instanceof Properties && new PropertiesViews().view(value) != null) {
      return null;
    } else if (capacity < Integer.MAX_VALUE) {
      empty = Recipe.of("new $<>($)", type, (int) capacity);
    } else if (order == null) {
      empty = Recipe.of(type == Properties.class ? "new $()" : "new $<>()", type);
    } else if (order == String.CASE_INSENSITIVE_ORDER) {
      empty = Recipe.of("new $<>($.CASE_INSENSITIVE_ORDER)", type, String.class);
    } else if (order == Collections.reverseOrder()) {
      empty = Recipe.of("new $<>($.reverseOrder())", type, Collections.class);
    } else if (order == Comparator.naturalOrder()) {
      empty = Recipe.of("new $<>()", type);
    } else {
      return null;
    }
    boolean takesNull =
        !(name.startsWith("Concurrent")
            || value instanceof Hashtable
            || (value instanceof Queue && !(value instanceof List))
            || value instanceof SortedSet);
    Making making =
        WITH_COPY_CONSTRUCTOR.contains(name) && order == null ? Making.COPY : Making.FILLED;
    return new Recipe.Container(JavaType.of(type), making, empty, takesNull);
  }

  private static @Nullable Comparator<?> comparatorOf(Object value) {
    if (value instanceof SortedMap<?, ?> map) {
      return map.comparator();
    } else if (value instanceof SortedSet<?> set) {
      return set.comparator();
    }
    return value instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  /** Rebuilds a view or an immutable container as the closest type that has a public name. */
  private static @Nullable Recipe ofInternal(Object value, Elements elements) {
    if (value instanceof SortedMap || value instanceof SortedSet) {
      return ofClass(value, value instanceof Map ? TreeMap.class : TreeSet.class);
    } else if (value instanceof ConcurrentHashMap.KeySetView) {
      Recipe.Expression empty = Recipe.of("$.<>newKeySet()", ConcurrentHashMap.class);
      return new Recipe.Container(JavaType.of(value.getClass()), Making.FILLED, empty, false);
    } else if (value instanceof Queue || JdkClasses.isPublicApi(value.getClass())) {
      return null;
    }
    boolean list = elements.kind() == Elements.Kind.LIST;
    boolean inOrder = !elements.hashed() && elements.size() > 1;
    Class<?> publicType = list ? List.class : value instanceof Set ? Set.class : Map.class;
    Class<?> backing =
        list
            ? ArrayList.class
            : publicType == Set.class
                ? (inOrder ? LinkedHashSet.class : HashSet.class)
                : (inOrder ? LinkedHashMap.class : HashMap.class);
    Making making;
    if (ContainerViews.isReadOnly(value)) {
      making = inOrder && !list ? Making.VIEW : Making.FACTORY;
    } else if (list) {
      making = Making.FIXED_SIZE;
    } else {
      return ofClass(value, backing);
    }
    if (making == Making.FIXED_SIZE && !value.getClass().getName().startsWith("java.util.Arrays")) {
      return ofClass(value, backing);
    }
    return new Recipe.Container(
        JavaType.of(publicType), making, Recipe.of("new $<>()", backing), true);
  }

  private static @Nullable Recipe ofEnums(Object value) {
    Collection<?> constants =
        value instanceof EnumSet<?> set
            ? (set.isEmpty() ? EnumSet.complementOf(set) : set)
            : ((Map<?, ?>) value).keySet();
    if (constants.isEmpty()) {
      return null;
    }
    JavaType type = JavaType.of(((Enum<?>) constants.iterator().next()).getDeclaringClass());
    Recipe.ClassLiteral literal = new Recipe.ClassLiteral(type);
    if (value instanceof EnumSet<?> set) {
      if (type.accessible() && !set.isEmpty()) {
        return Recipe.call(EnumSet.class, "$.of", EnumSet.class);
      }
      Recipe.Expression none =
          type.accessible()
              ? Recipe.of("$.noneOf($)", EnumSet.class, literal)
              : Recipe.of("$.noneOf(($) $)", EnumSet.class, Class.class, literal);
      return new Recipe.Container(JavaType.of(EnumSet.class), Making.FILLED, none, false);
    }
    Recipe.Expression empty =
        type.accessible()
            ? Recipe.of("new $<>($)", EnumMap.class, literal)
            : Recipe.of("new $(($) $)", EnumMap.class, Class.class, literal);
    return new Recipe.Container(JavaType.of(EnumMap.class), Making.FILLED, empty, true);
  }
}
