package dev.vardump;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package imports only from itself and from the lines below its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli", "template"),
          List.of("page"),
          List.of("vardump"),
          List.of("print", "session"),
          List.of("config", "caller"),
          List.of("compare"),
          List.of("capture"),
          List.of("source", "inspect"),
          List.of("render", "builtin"),
          List.of("reflect"),
          List.of("tree", "filter"),
          List.of("secret"),
          List.of("option", "syntax"),
          List.of("type"));

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPath(Path.of(Javac.ownClasses().split(File.pathSeparator, -1)[0]));

  /** The package just under the root; a subpackage belongs to it. */
  private static String partOf(JavaClass type) {
    String[] names = type.getPackageName().split("\\.", -1);
    return names[Math.min(2, names.length - 1)];
  }

  private static int layerOf(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(partOf(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type + " is in no layer"));
  }

  @Test
  void packagesImportOnlyFromTheLayersBelow() {
    List<Dependency> inner =
        CORE.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.vardump"))
            .toList();
    assertThat(inner)
        .isNotEmpty()
        .filteredOn(use -> !partOf(use.getOriginClass()).equals(partOf(use.getTargetClass())))
        .filteredOn(use -> layerOf(use.getOriginClass()) >= layerOf(use.getTargetClass()))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void theCoreDependsOnTheJdkAlone() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.vardump..", "java..", "javax..", "org.w3c.dom", "org.jspecify..")
        .check(CORE);
  }

  @Test
  void renderersAndTheDiffReadNoObject() {
    classes()
        .that()
        .resideInAnyPackage("dev.vardump.render..", "dev.vardump.compare..", "dev.vardump.tree..")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackages(
            "java.lang.reflect",
            "dev.vardump.filter..",
            "dev.vardump.reflect..",
            "dev.vardump.builtin..",
            "dev.vardump.source..")
        .check(CORE);
  }

  @Test
  void sourceIsWrittenFromTheTreeAlone() {
    classes()
        .that()
        .resideInAPackage("dev.vardump.source..")
        .and()
        .haveNameNotMatching(".*Recipe(s|Filter).*")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackages(
            "java.lang.reflect", "dev.vardump.filter..", "dev.vardump.reflect..")
        .check(CORE);
  }

  @Test
  void formatsHaveNoCyclicDependencies() {
    slices().matching("dev.vardump.render.(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(CORE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.endsWith("-info"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }
}
