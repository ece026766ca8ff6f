package dev.vardump.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dump;
import dev.vardump.Javac;
import dev.vardump.Jvm;
import dev.vardump.cases.ViewCases;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A diff that is empty and complete must mean equal state, for every built-in view. */
class BuiltinCompletenessTest {
  /** The libraries of the cases that are explicit modules, and so keep their fields closed. */
  private static final String NAMED_MODULES =
      "(jackson-.*|gson|guava|failureaccess|kotlin-stdlib|nimbus-jose-jwt|okhttp-jvm|okio-jvm)-\\d.*";

  private static ViewCases cases;

  @BeforeAll
  static void runCases() throws Exception {
    cases = ViewCases.run();
  }

  @Test
  void equalValuesPassAndEveryChangedPartIsNoticed() {
    assertThat(cases.faults).isEmpty();
  }

  @Test
  void everyTypeWithABuiltinViewHasACase() {
    List<String> withoutCase = new ArrayList<>();
    for (BuiltinFilter filter : BuiltinFilter.values()) {
      List<String> missing = new ArrayList<>(filter.supertypes());
      missing.removeIf(name -> cases.samples.stream().anyMatch(value -> ClassInfo.is(value, name)));
      // One case is enough for infrastructure objects, which all share one view. A type that is
      // not on the class path, such as javax's twin of a jakarta type, needs a case of its filter.
      if (missing.size() < filter.supertypes().size()) {
        missing.removeIf(name -> filter == BuiltinFilter.INFRASTRUCTURE || isAbsent(name));
      }
      withoutCase.addAll(missing);
    }
    assertThat(withoutCase).as("types to add to JdkViewCases or LibraryViewCases").isEmpty();
  }

  private static boolean isAbsent(String type) {
    return !type.endsWith("*") && LibraryReflection.load(type) == null;
  }

  @Test
  void theSameHoldsOnTheModulePath(@TempDir Path folder) throws Exception {
    List<String> modules = new ArrayList<>(List.of(closedModule(folder).toString()));
    Jvm jvm = new Jvm(folder);
    for (String entry : libraries()) {
      if (Path.of(entry).getFileName().toString().matches(NAMED_MODULES)) {
        modules.add(entry);
      } else {
        jvm.onClassPath(entry);
      }
    }
    modules.add(Javac.placeOf(Dump.class).toString());
    Jvm.Result result =
        jvm.option("-p", String.join(File.pathSeparator, modules), "--add-modules=ALL-MODULE-PATH")
            .run(ViewCases.class, "shop.Closed");
    assertThat(result.out())
        .as(result.err())
        .isEqualTo(
            """
            module dev.vardump
            No differences in what was compared
              (could not look inside Refusal)
            No differences in what was compared
              (could not look inside Page)
            """);
  }

  private static List<String> libraries() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .toList();
  }

  /** Compiles a module whose subclasses of JDK types have fields that Vardump cannot read. */
  private static Path closedModule(Path folder) throws Exception {
    Path sources = Files.createDirectories(folder.resolve("shop"));
    return Javac.compile(
        sources,
        Map.of(
            "module-info.java",
            "module shop { exports shop; }",
            "Closed.java",
            """
            package shop;
            import java.util.*;
            public class Closed implements java.util.function.Supplier<List<Object>> {
              static class Refusal extends Exception { int code; }
              static class Page extends ArrayList<String> { int number; }
              public List<Object> get() {
                Refusal refusal = new Refusal();
                refusal.code = 1;
                Page page = new Page();
                page.number = 1;
                return List.of(new Refusal(), refusal, new Page(), page);
              }
            }"""));
  }
}
