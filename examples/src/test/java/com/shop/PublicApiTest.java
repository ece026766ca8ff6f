package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dump;
import dev.vardump.freemarker.DumpDirective;
import dev.vardump.junit.DumpOnFailure;
import dev.vardump.thymeleaf.DumpDialect;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the exported API to {@code public-api.txt}. It is here because this module sees all four
 * jars. Lines may be added, with {@code -Ddocs.update}; a released line never changes or goes.
 */
class PublicApiTest {
  private static final Path LISTING = Path.of("../public-api.txt");

  @Test
  void theExportedApiIsTheOneListed() throws Exception {
    StringBuilder api = new StringBuilder();
    for (Class<?> member :
        List.of(Dump.class, DumpDirective.class, DumpDialect.class, DumpOnFailure.class)) {
      Path jar = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      ModuleReference module = ModuleFinder.of(jar).findAll().iterator().next();
      api.append("module ").append(module.descriptor().name()).append("\n\n");
      for (String name : exportedClasses(module)) {
        describe(Class.forName(name, false, getClass().getClassLoader()), api);
      }
    }
    String listing = api.toString().strip() + "\n";
    if (System.getProperty("docs.update") != null) {
      Files.writeString(LISTING, listing);
    }
    assertThat(listing).isEqualTo(Files.readString(LISTING));
  }

  private static List<String> exportedClasses(ModuleReference module) throws IOException {
    List<String> packages =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();
    try (ModuleReader reader = module.open();
        Stream<String> entries = reader.list()) {
      return entries
          .filter(entry -> entry.matches("[\\w/$]+/[\\w$]+\\.class"))
          .map(entry -> entry.replace(".class", "").replace('/', '.'))
          .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
          .sorted()
          .toList();
    }
  }

  private static void describe(Class<?> type, StringBuilder api) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    // Newer JDKs spell out "sealed", and the listing must be the same on all of them.
    api.append(shorten(type.toGenericString().replace("sealed ", ""))).append('\n');
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .map(Type::getTypeName)
        .forEach(parent -> api.append("  is ").append(shorten(parent)).append('\n'));
    Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .<Member>flatMap(Stream::of)
        .filter(
            member ->
                !member.isSynthetic()
                    && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .map(
            member ->
                member instanceof Field field
                    ? field.toGenericString()
                    : ((java.lang.reflect.Executable) member).toGenericString())
        .map(text -> shorten(text.replace(type.getName() + ".", "")))
        .sorted()
        .forEach(text -> api.append("  ").append(text).append('\n'));
    api.append('\n');
  }

  private static String shorten(String signature) {
    return signature.replaceAll("\\bjava\\.([a-z]+\\.)+", "");
  }
}
