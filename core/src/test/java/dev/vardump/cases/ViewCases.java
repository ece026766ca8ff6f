package dev.vardump.cases;

import dev.vardump.Diff;
import dev.vardump.Dumper;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/**
 * For each type with a built-in view, a value and copies of it with one part changed. It uses only
 * the public API and no test library, so that it also runs as a program on the module path. That is
 * also why it has a package of its own.
 */
public final class ViewCases {
  /** Changes a value in place. */
  interface Change<T> {
    void apply(T value) throws Exception;
  }

  /** One value of each case, by which a test finds the views that have no case. */
  public final List<Object> samples = new ArrayList<>();

  public final List<String> faults = new ArrayList<>();

  public static ViewCases run() throws Exception {
    ViewCases cases = new ViewCases();
    JdkViewCases.addTo(cases);
    LibraryViewCases.addTo(cases);
    return cases;
  }

  /** Prints the faults, and then the diffs of the pairs that the named class supplies. */
  public static void main(String[] arguments) throws Exception {
    ViewCases cases = run();
    System.out.println("module " + Diff.class.getModule().getName());
    cases.faults.forEach(System.out::println);
    Supplier<?> fixture =
        Class.forName(arguments[0]).asSubclass(Supplier.class).getConstructor().newInstance();
    List<?> pairs = (List<?>) fixture.get();
    for (int i = 0; i < pairs.size(); i += 2) {
      System.out.println(Dumper.defaults().diff(pairs.get(i), pairs.get(i + 1)));
    }
  }

  /** Two values from the factory must be proved equal, and no variant may pass for one. */
  void complete(Callable<?> factory, Object... variants) throws Exception {
    Diff same = Dumper.defaults().diff(factory.call(), factory.call());
    if (!same.isComplete()) {
      faults.add("incomplete: " + describe(factory.call()) + ": " + same);
    }
    incomplete(factory, variants);
  }

  /** As {@link #complete}, with variants that are made by changing a value from the factory. */
  @SafeVarargs
  final <T> void changing(Callable<T> factory, Change<T>... changes) throws Exception {
    List<Object> variants = new ArrayList<>();
    for (Change<T> change : changes) {
      T variant = factory.call();
      change.apply(variant);
      variants.add(variant);
    }
    complete(factory, variants.toArray());
  }

  /** For a type that cannot be read whole: equal values need only not be called different. */
  void incomplete(Callable<?> factory, Object... variants) throws Exception {
    Object value = factory.call();
    samples.add(value);
    Diff same = Dumper.defaults().diff(value, factory.call());
    if (!same.isEmpty()) {
      faults.add("called different: " + describe(value) + ": " + same);
    }
    for (int i = 0; i < variants.length; i++) {
      if (passes(value, variants[i]) || passes(List.of(variants[i]), List.of(value))) {
        faults.add("not noticed: variant " + i + " of " + describe(value));
      }
    }
  }

  private static boolean passes(Object expected, Object actual) {
    Diff diff = Dumper.defaults().diff(expected, actual);
    return diff.isEmpty() && diff.isComplete();
  }

  private static String describe(Object value) {
    return value.getClass().getName() + " " + Dumper.defaults().text(value).lines().toList().get(0);
  }
}
