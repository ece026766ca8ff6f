package dev.vardump.template.error;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.reflect.PropertyAccessors;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lists the keys of an application's message bundles, to suggest one for a missing key. */
public final class MessageKeys {
  private static final String CONTEXT = "org.springframework.context.ApplicationContext";
  private static final String BEAN_FACTORY = "org.springframework.beans.factory.BeanFactory";
  private static final String HIERARCHICAL_SOURCE =
      "org.springframework.context.HierarchicalMessageSource";
  private static final String BUNDLE_SOURCE =
      "org.springframework.context.support.AbstractResourceBasedMessageSource";
  private static final int MAX_PARENTS = 10;

  private MessageKeys() {}

  /** Returns the diagnosis of a key that has no message. */
  public static Diagnosis diagnose(String key, String locale, Set<String> keys) {
    String where = locale.isEmpty() ? "" : " for the locale " + locale;
    return Diagnosis.of("There is no message " + key + where + ".", key)
        .suggesting(NameSuggestions.nearestPath(key, keys));
  }

  /**
   * Returns the keys of the Spring {@code MessageSource} that an object's {@code getMessageSource}
   * returns, and of its parents. Spring has no API that lists keys, so this reads the properties
   * files that the source's base names refer to.
   */
  public static Set<String> ofSpringOwner(@Nullable Object owner, Locale locale) {
    Set<String> keys = new TreeSet<>();
    Object source =
        owner != null
                && PropertyAccessors.of(owner.getClass()).get("messageSource")
                    instanceof Method getter
            ? LibraryReflection.invoke(getter, owner)
            : null;
    for (int i = 0; source != null && i < MAX_PARENTS; i++) {
      if (ClassInfo.is(source, BUNDLE_SOURCE)) {
        for (Object name :
            LibraryReflection.call(source, BUNDLE_SOURCE, "getBasenameSet", Set.class)) {
          // ResourceBundleMessageSource separates folders with dots, and the others with slashes.
          for (String path : List.of(name.toString(), name.toString().replace('.', '/'))) {
            keys.addAll(inBundle(locale, suffix -> ResourceFiles.open(path + suffix)));
          }
        }
      }
      source = delegateOf(source);
    }
    return keys;
  }

  private static @Nullable Object delegateOf(Object source) {
    if (ClassInfo.is(source, CONTEXT)) {
      Class<?> factory = ClassInfo.supertype(source, BEAN_FACTORY);
      return LibraryReflection.invoke(
          LibraryReflection.find(factory, "getBean", String.class), source, "messageSource");
    }
    return ClassInfo.is(source, HIERARCHICAL_SOURCE)
        ? LibraryReflection.call(source, HIERARCHICAL_SOURCE, "getParentMessageSource")
        : null;
  }

  /** Opens the file of a bundle that ends in a suffix such as {@code _en.properties}. */
  @FunctionalInterface
  public interface BundleFiles {
    Reader open(String suffix) throws IOException;
  }

  /** Returns the keys in those files of one bundle that apply to a locale. */
  public static Set<String> inBundle(Locale locale, BundleFiles files) {
    Set<String> keys = new TreeSet<>();
    String language = "_" + locale.getLanguage();
    for (String variant : List.of("", language, language + "_" + locale.getCountry())) {
      keys.addAll(inFile(files, variant + ".properties"));
    }
    return keys;
  }

  private static Set<String> inFile(BundleFiles files, String suffix) {
    try (Reader reader = files.open(suffix)) {
      Properties properties = new Properties();
      properties.load(reader);
      return properties.stringPropertyNames();
    } catch (IOException | RuntimeException absentOrMalformed) {
      return Set.of();
    }
  }
}
