package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoadingTest {
  private static final Dumper DUMPER = Dumper.defaults();

  @TempDir Path folder;

  private static Object make(ClassLoader loader, String name) throws Exception {
    return loader.loadClass(name).getConstructor().newInstance();
  }

  @Test
  void aFieldWhoseTypeIsMissingCostsOnlyThatField() throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Holder.java",
                "class Gone {} public class Holder { int before = 1; Gone gone; private String password = \"x\"; long after = 2; }"));
    Files.delete(classes.resolve("Gone.class"));
    try (URLClassLoader loader = Javac.loader(classes)) {
      assertThat(DUMPER.text(make(loader, "Holder")))
          .isEqualTo(
              "Holder { before: 1, gone: <type missing: Gone>, password: <redacted>, after: 2L }");
    }
  }

  @Test
  void aModuleThatIsNotOpenIsToldWhatWouldOpenIt() throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "module-info.java",
                "module shop { exports com.shop; }",
                "Till.java",
                "package com.shop; public class Till { private int cash; }"));
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, getClass().getClassLoader())
            .findLoader("shop");
    assertThat(DUMPER.text(make(loader, "com.shop.Till")))
        .isEqualTo(
            "Till <not open: add \"opens com.shop;\" to module shop, or run with --add-opens shop/com.shop=ALL-UNNAMED>");
  }

  @Test
  void noStaticInitializerRuns() throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Holder.java",
                """
        enum Loud { A; static { if (true) throw new AssertionError(); } }
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Mark { Loud value(); }
        public class Holder { @Mark(Loud.A) Loud loud; Class<?> type = Loud.class; }
        """));
    try (URLClassLoader loader = Javac.loader(classes)) {
      assertThat(DUMPER.with("class.statics", true).text(make(loader, "Holder")))
          .isEqualTo("Holder { loud: null, type: Class Loud }");
    }
  }

  @Test
  void aLoaderWhoseObjectsWereDumpedCanBeCollectedWhileTheSnapshotLives() throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Guest.java",
                "public class Guest { enum Kind { A } Kind kind = Kind.A; Runnable run = () -> {}; Guest[] all = {this}; Class<?> type = Guest.class; }"));
    List<Snapshot> snapshots = new ArrayList<>();
    WeakReference<ClassLoader> loader = dumpAGuest(classes, snapshots);
    for (int tries = 0; tries < 20 && loader.get() != null; tries++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
    assertThat(snapshots.get(0).text()).contains("kind: Kind.A");
  }

  private static WeakReference<ClassLoader> dumpAGuest(Path classes, List<Snapshot> snapshots)
      throws Exception {
    try (URLClassLoader loader = Javac.loader(classes)) {
      snapshots.add(DUMPER.capture(make(loader, "Guest")));
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aFirstDumpNeitherStartsMockitoNorLoadsFiltersItDoesNotNeed() throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "First.java",
                """
        public class First {
          int id = 1;
          public static void main(String[] arguments) {
            System.out.println(dev.vardump.Dumper.defaults().text(java.util.List.of(new First())));
          }
        }
        """));
    Jvm jvm = new Jvm(folder).onClassPath(classes.toString()).option("-verbose:class");
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .forEach(jvm::onClassPath);
    List<String> lines = jvm.run(jvm.process("First")).out().lines().toList();
    assertThat(lines)
        .filteredOn(line -> !line.startsWith("["))
        .containsExactly("List(1) [ First { id: 1 } ]");
    assertThat(lines)
        .noneMatch(
            line ->
                line.contains("net.bytebuddy")
                    || line.contains("java.sql")
                    || line.contains("DateTimes"));
  }
}
