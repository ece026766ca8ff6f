package dev.vardump.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Show;
import dev.vardump.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayeringTest {
  @TempDir Path folder;
  private Jvm jvm;

  @BeforeEach
  void makeAProject() throws Exception {
    jvm = new Jvm(folder);
  }

  private void settingsAt(String... paths) throws Exception {
    for (String path : paths) {
      jvm.file(path, "array_max = 1\narray_overflow = " + path);
    }
  }

  private void assertReads(String path) throws Exception {
    assertThat(jvm.run(Show.class, "text"))
        .isEqualTo(new Jvm.Result(0, "List(5) [ 1, " + path + " ]\n", ""));
  }

  @Test
  void eachPlaceForTheFileWinsOverTheNext() throws Exception {
    settingsAt("home/.vardump");
    assertReads("home/.vardump");
    settingsAt("resources/vardump.conf");
    jvm.onClassPath("resources");
    assertReads("resources/vardump.conf");
    settingsAt("project/.vardump");
    assertReads("project/.vardump");
    settingsAt("a b.conf", "home/own.conf");
    jvm.variable("VARDUMP_CONFIG", "../a b.conf");
    assertReads("a b.conf");
    jvm.option("-Dvardump.config=~/own.conf");
    assertReads("home/own.conf");
  }

  @Test
  void theFileMayBeInAJar() throws Exception {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("a.jar")))) {
      jar.putNextEntry(new JarEntry("vardump.conf"));
      jar.write("array_max = 1\narray_overflow = packed".getBytes(UTF_8));
    }
    jvm.onClassPath("a.jar");
    assertReads("packed");
  }

  @Test
  void theSearchClimbsFromAModuleToTheRootOfItsProjectAndNoFurther() throws Exception {
    settingsAt(".vardump", "home/.vardump");
    jvm.file("project/.git", "").file("project/web/pom.xml", "").in("project/web/target");
    assertReads("home/.vardump");
    settingsAt("project/.vardump");
    assertReads("project/.vardump");
  }

  @Test
  void aProjectThatIsNoCheckoutEndsAtItsOutermostBuildFile() throws Exception {
    settingsAt("project/.vardump");
    jvm.file("project/settings.gradle", "").file("project/web/build.gradle", "").in("project/web");
    assertReads("project/.vardump");
  }

  @Test
  void theMostSpecificSectionOfTheCallerWins() throws Exception {
    jvm.file(
        "project/.vardump",
        """
        array_overflow = ...
        [com.shop.billing.Invoices.Draft]
        array_max = 3
        [com.shop.billing]
        array_max = 2
        [com.shop]
        array_max = 1
        """);
    assertThat(
            jvm.run(Show.class, "text", "billing", "nested", "lazy", "reference", "plugin").out())
        .isEqualTo(
            """
            List(5) [ 1, ... ]
            List(5) [ 1, 2, ... ]
            List(5) [ 1, 2, 3, ... ]
            List(5) [ 1, 2, ... ]
            List(5) [ 1, 2, ... ]
            n = List(5) [ 1, ... ]
            """);
  }

  @Test
  void propertiesWinOverSectionsAndCodeOverBothWhileDefaultsIgnoresThem() throws Exception {
    jvm.file("project/.vardump", "array_overflow = ...\n[com.shop]\narray_max = 1\n");
    jvm.option("-Dvardump.ARRAY_MAX=2", "-Dvardump.enabled=false", "-Dvardump.junit.locals=off");
    assertThat(jvm.run(Show.class, "text", "with", "defaults"))
        .isEqualTo(
            new Jvm.Result(
                0,
                """
                List(5) [ 1, 2, ... ]
                List(5) [ 1, 2, 3, 4, ... ]
                List(5) [ 1, 2, 3, 4, 5 ]
                """,
                ""));
  }

  @Test
  void eachFaultIsReportedOnceUnlessWarningsAreOff() throws Exception {
    jvm.file("project/.vardump", "\nmax_array = 1\n[com.shop.billing]\nindex = no\n");
    jvm.option("-Dvardump.quiet=maybe", "-Dvardump.config=gone.conf");
    assertThat(jvm.run(Show.class, "text", "with", "billing", "text").err())
        .isEqualTo(
            """
            vardump: -Dvardump.config: There is no file /project/gone.conf. Correct the path, or unset it.
            vardump: /project/.vardump:2: Unknown option "max_array". Did you mean "array_max"?
            vardump: -Dvardump.quiet: Option quiet cannot be "maybe". Use true or false (or 1/0, yes/no, on/off).
            """);
    jvm.file("project/.vardump", "max_array = 1\nwarnings = false\n");
    assertThat(jvm.run(Show.class, "text"))
        .isEqualTo(new Jvm.Result(0, "List(5) [ 1, 2, 3, 4, 5 ]\n", ""));
  }

  @Test
  void withoutSectionsNoStackIsWalkedAndQuietCapturesNothing() throws Exception {
    jvm.file("project/.vardump", "quiet = true\n").option("-verbose:class");
    Jvm.Result quiet = jvm.run(Show.class, "p");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out())
        .contains("dev.vardump.config.ConfigParser ")
        .doesNotContain("dev.vardump.capture.Capture ", "dev.vardump.caller.Caller ");
    assertThat(jvm.run(Show.class, "text").out())
        .contains("dev.vardump.capture.Capture ")
        .doesNotContain("dev.vardump.caller.Caller ");
  }
}
