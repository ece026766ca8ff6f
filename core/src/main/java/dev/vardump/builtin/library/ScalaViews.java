package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.TypeName;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Views of Scala's strict collections, options, eithers and pairs. A lazy collection is not read.
 */
public final class ScalaViews implements Filter {
  private static final String ITERABLE = "scala.collection.Iterable";
  private static final String ITERATOR = "scala.collection.Iterator";
  private static final String PAIR = "scala.Tuple2";
  private static final Pattern STRICT =
      Pattern.compile(
          "scala\\.collection\\.(immutable|mutable|concurrent)\\.(?!LazyList|Stream|.*View).*");
  private static final Pattern HASHED = Pattern.compile("(?!Linked).*Hash.*|(Trie|AnyRef|Long)Map");
  private static final ViewImpl NOT_READ = ViewImpl.unread("not read");

  @Override
  public @Nullable View view(Object value) {
    String name = value.getClass().getName();
    if (!name.startsWith("scala.")) {
      return null;
    } else if (name.startsWith("scala.collection.convert.") || name.endsWith(".StringBuilder")) {
      // The size() of a Java wrapper around a lazy list might never return.
      Object wrapped = LibraryReflection.field(value, "underlying");
      return wrapped == null ? null : ViewImpl.instead(wrapped).complete();
    } else if (ClassInfo.is(value, ITERATOR)) {
      return NOT_READ.withType(ClassInfo.supertype(value, ITERATOR));
    } else if (ClassInfo.is(value, ITERABLE)) {
      return collection(value, name);
    } else if (ClassInfo.is(value, PAIR)) {
      return TupleViews.pair(value, PAIR).complete();
    }
    return name.equals("scala.None$")
        ? ViewImpl.text("None").withType(TypeName.NONE).complete()
        : ViewImpl.wrapping(
                LibraryReflection.fieldOrUnread(
                    value, name.endsWith("Failure") ? "exception" : "value"))
            .complete();
  }

  private static @Nullable ViewImpl collection(Object value, String className) {
    if (className.contains("Range")) {
      // A range's toString is shorter than its numbers.
      return null;
    }
    String naming =
        LibraryReflection.exists(value, ITERABLE, "className") ? "className" : "stringPrefix";
    String name = LibraryReflection.call(value, ITERABLE, naming, String.class);
    TypeName type = new TypeName(name, value.getClass().getPackageName() + "." + name);
    if (!STRICT.matcher(className).matches()) {
      return NOT_READ.withType(type);
    }
    boolean map = ClassInfo.is(value, "scala.collection.Map");
    Elements.Kind kind =
        map
            ? Elements.Kind.MAP
            : ClassInfo.is(value, "scala.collection.Set") ? Elements.Kind.SET : Elements.Kind.LIST;
    Iterable<@Nullable Object> items =
        () -> new Items(LibraryReflection.call(value, ITERABLE, "iterator", Object.class));
    int size = LibraryReflection.call(value, ITERABLE, "size", Integer.class);
    boolean hashed = HASHED.matcher(name).matches();
    Elements elements =
        new Elements(kind, map ? TupleViews.asEntries(items, PAIR) : items, size, hashed);
    ViewImpl view =
        name.equals("PriorityQueue")
            ? ContainerViews.priorityQueue(
                elements, () -> size == 0 ? null : LibraryReflection.call(value, ITERABLE, "head"))
            : new ViewImpl(elements).complete();
    return view.withType(type);
  }

  /** Adapts a Scala iterator to Java's interface. */
  private static final class Items implements Iterator<@Nullable Object> {
    private final Object source;
    private final Method hasNext;
    private final Method next;

    Items(Object source) {
      this.source = source;
      hasNext = LibraryReflection.find(ClassInfo.supertype(source, ITERATOR), "hasNext");
      next = LibraryReflection.find(ClassInfo.supertype(source, ITERATOR), "next");
    }

    @Override
    public boolean hasNext() {
      return Objects.equals(LibraryReflection.invoke(hasNext, source), true);
    }

    @Override
    public @Nullable Object next() {
      return LibraryReflection.invoke(next, source);
    }
  }
}
