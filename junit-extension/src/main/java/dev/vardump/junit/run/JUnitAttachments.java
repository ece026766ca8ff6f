package dev.vardump.junit.run;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Attaches a page to its test, for IDEs and XML reports. It uses reflection, because JUnit has had
 * {@code publishFile} only since 5.12.
 */
final class JUnitAttachments {
  private JUnitAttachments() {}

  static void publish(Path page, ExtensionContext context) {
    Method publish = null;
    for (Method method : ExtensionContext.class.getMethods()) {
      // MediaType has moved to another package, and the overload for the old one is deprecated.
      if (method.getName().equals("publishFile")
          && (publish == null || publish.isAnnotationPresent(Deprecated.class))) {
        publish = method;
      }
    }
    if (publish == null) {
      return;
    }
    ThrowingConsumer<Path> copy = to -> Files.copy(page, to, StandardCopyOption.REPLACE_EXISTING);
    try {
      Method parse = publish.getParameterTypes()[1].getMethod("parse", String.class);
      Object html = parse.invoke(null, "text/html; charset=UTF-8");
      publish.invoke(context, page.getFileName().toString(), html, copy);
    } catch (ReflectiveOperationException | RuntimeException refused) {
      // The console report still has the page's address.
    }
  }
}
