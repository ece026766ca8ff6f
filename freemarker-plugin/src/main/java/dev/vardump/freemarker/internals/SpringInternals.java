package dev.vardump.freemarker.internals;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.template.PrivateMemberAccess;
import freemarker.cache.TemplateLoader;
import org.jspecify.annotations.Nullable;

/** Reads the private state of Spring's FreeMarker support. If that changes, it returns null. */
public final class SpringInternals {
  private static final String LOADER = "org.springframework.ui.freemarker.SpringTemplateLoader";
  private static final String LOADER_PATH = "templateLoaderPath";

  private SpringInternals() {}

  /** Returns the folder of Spring's template loader, as in {@code classpath:/templates/}. */
  public static @Nullable String templateFolderOf(TemplateLoader loader) {
    return ClassInfo.is(loader, LOADER) && PrivateMemberAccess.hasField(loader, LOADER_PATH)
        ? String.valueOf(PrivateMemberAccess.field(loader, LOADER_PATH))
        : null;
  }
}
