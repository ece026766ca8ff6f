package dev.vardump.freemarker.error;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.SpringInternals;
import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.ResourceFiles;
import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.StringTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Answers questions about the templates that a configuration's loader can find. */
record TemplateFiles(Configuration configuration) {

  /** Returns the names of the templates, as far as the kind of loader lets them be listed. */
  Set<String> names() {
    Set<String> names = new TreeSet<>();
    addNames(configuration.getTemplateLoader(), names);
    return names;
  }

  private static void addNames(@Nullable TemplateLoader loader, Set<String> names) {
    if (loader instanceof MultiTemplateLoader several) {
      for (int i = 0; i < several.getTemplateLoaderCount(); i++) {
        addNames(several.getTemplateLoader(i), names);
      }
    } else if (loader instanceof StringTemplateLoader strings) {
      FreeMarkerInternals.templateNames(strings).forEach(name -> names.add(name.toString()));
    } else if (loader != null) {
      String folder = folderOf(loader);
      if (folder != null) {
        names.addAll(ResourceFiles.list(folder));
      }
    }
  }

  private static @Nullable String folderOf(TemplateLoader loader) {
    if (loader instanceof FileTemplateLoader files) {
      return "file:" + files.getBaseDirectory();
    } else if (loader instanceof ClassTemplateLoader resources) {
      String path = resources.getBasePackagePath();
      Class<?> base = resources.getResourceLoaderClass();
      return base == null || path.startsWith("/")
          ? path
          : base.getPackageName().replace('.', '/') + "/" + path;
    }
    return SpringInternals.templateFolderOf(loader);
  }

  /** Whether a template comes from a library: a jar that the main template is not in. */
  boolean isLibrary(@Nullable Template template, Template main) {
    String jar = template == null ? null : jarOf(template);
    return jar != null && !jar.equals(jarOf(main));
  }

  private @Nullable String jarOf(Template template) {
    // The source of a template on the class path prints as its URL.
    String url = withSource(template.getSourceName(), (loader, source) -> source.toString());
    return url != null && url.startsWith("jar:") && url.contains("!/")
        ? url.substring(0, url.lastIndexOf("!/"))
        : null;
  }

  /** Returns a template's lines, or none if it cannot be read. */
  List<String> lines(String name) {
    String encoding = configuration.getEncoding(configuration.getLocale());
    List<String> lines =
        withSource(
            name,
            (loader, source) -> ErrorLocation.linesOf(() -> loader.getReader(source, encoding)));
    return lines == null ? List.of() : lines;
  }

  private <T> @Nullable T withSource(
      @Nullable String name, BiFunction<TemplateLoader, Object, T> use) {
    TemplateLoader loader = configuration.getTemplateLoader();
    try {
      Object source = loader == null || name == null ? null : loader.findTemplateSource(name);
      if (loader == null || source == null) {
        return null;
      }
      T result = use.apply(loader, source);
      loader.closeTemplateSource(source);
      return result;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
