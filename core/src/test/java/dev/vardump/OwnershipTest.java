package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joda.time.DateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.launch.JarLauncher;

class OwnershipTest {
  private static final String MAIN =
      """
    package org.apache.shop.web;
    public class Main {
      public static void main(String[] arguments) {
        var placed = new org.joda.time.DateTime(2024, 3, 4, 10, 0, org.joda.time.DateTimeZone.UTC);
        var range = org.apache.commons.lang3.Range.of(1, 3);
        System.out.print(dev.vardump.Dump.text(new org.apache.shop.domain.Order(placed, range)));
      }
    }""";

  private static final String ORDER =
      """
    package org.apache.shop.domain;
    public record Order(Object placed, Object quantity) {
      public String toString() { return "an order"; }
    }""";

  @TempDir Path folder;

  @Test
  void oneProgramGivesTheSameTextHoweverItIsPacked() throws Exception {
    Class<?> range = org.apache.commons.lang3.Range.class;
    Path web =
        Javac.compile(
            folder, Map.of("Main.java", MAIN, "Order.java", ORDER), List.of(DateTime.class, range));
    Path domain = folder.resolve("domain");
    Files.move(
        web.resolve("org/apache/shop/domain"),
        Files.createDirectories(domain.resolve("org/apache/shop")).resolve("domain"));
    Path domainJar = new Archive().content("", domain).write(folder.resolve("domain.jar"));
    Path core =
        new Archive().content("", Javac.placeOf(Dump.class)).write(folder.resolve("core.jar"));
    String main = "org.apache.shop.web.Main";
    Archive boot =
        new Archive()
            .with("Main-Class", JarLauncher.class.getName())
            .with("Start-Class", main)
            .content("", Javac.placeOf(JarLauncher.class))
            .content("BOOT-INF/classes/", web)
            .file("BOOT-INF/lib/domain.jar", domainJar);
    Archive shaded = new Archive().with("Main-Class", main).content("", web).content("", domain);
    String libraries = "";
    for (Path library : List.of(core, Javac.placeOf(DateTime.class), Javac.placeOf(range))) {
      boot.file("BOOT-INF/lib/" + library.getFileName(), library);
      shaded.content("", library);
      libraries += File.pathSeparator + library;
    }
    Path webJar = new Archive().content("", web).write(folder.resolve("web.jar"));

    assertThat(
            List.of(
                run("-cp", web + File.pathSeparator + domain + libraries, main),
                run("-cp", web + File.pathSeparator + domainJar + libraries, main),
                run("-cp", webJar + File.pathSeparator + domainJar + libraries, main),
                run("-jar", boot.write(folder.resolve("boot.jar")).toString()),
                run("-jar", shaded.write(folder.resolve("my shaded.jar")).toString())))
        .containsOnly(
            "Order { placed: DateTime 2024-03-04T10:00:00.000Z, quantity: Range [1..3] }");
  }

  private String run(String... arguments) throws Exception {
    Jvm jvm = new Jvm(folder);
    ProcessBuilder process = jvm.process("");
    List<String> command =
        new ArrayList<>(process.command().subList(0, process.command().indexOf("-cp")));
    command.addAll(List.of(arguments));
    Jvm.Result result = jvm.run(process.command(command));
    return result.out() + result.err();
  }

  @Test
  void underALauncherAJarIsOwnIfAFolderHasClassesOfItsFamily() throws Exception {
    Map<String, String> sources = new TreeMap<>();
    List<String> packages =
        List.of("com.shop.stock", "com.shop.shaded.money", "org.junit.extra", "org.mall.stock");
    for (String name : packages) {
      String type = "Item" + packages.indexOf(name);
      sources.put(
          type + ".java",
          "package %s; public class %s { int id; public String toString() { return \"text\"; } }"
              .formatted(name, type));
    }
    Path jar =
        new Archive()
            .content("", Javac.compile(folder, sources))
            .write(folder.resolve("items.jar"));
    Files.writeString(
        Files.createDirectories(folder.resolve("resources/org/mall"))
            .resolve("messages.properties"),
        "");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {jar.toUri().toURL(), folder.resolve("resources").toUri().toURL()},
            getClass().getClassLoader())) {
      List<Object> items = new ArrayList<>();
      for (String name : packages) {
        items.add(
            loader
                .loadClass(name + ".Item" + packages.indexOf(name))
                .getConstructor()
                .newInstance());
      }
      assertThat(Dumper.defaults().text(items))
          .isEqualTo("ArrayList(4) [ Item0 { id: 0 }, Item1 text, Item2 text, Item3 text ]");
      assertThat(Dumper.defaults().with("own_packages", "org.mall, org.jun").text(items))
          .isEqualTo("ArrayList(4) [ Item0 { id: 0 }, Item1 text, Item2 text, Item3 { id: 0 } ]");
    }
  }
}
