package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.JdkClasses;
import java.io.File;
import java.io.StringWriter;
import java.math.MathContext;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Views of the JDK's value types whose text can be read without running user code or a network
 * lookup.
 */
public final class MiscValueViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Charset charset) {
      return ViewImpl.text(charset.name())
          .withType(Charset.class)
          .withRecipe("$.forName($)", Charset.class, charset.name())
          .complete();
    } else if (value instanceof File file) {
      return JdkClasses.implementsItself(type, "getPath")
          ? ViewImpl.text(file.getPath()).withRecipe("new $($)", type, file.getPath()).complete()
          : null;
    } else if (!JdkClasses.owns(type)) {
      return null;
    } else if (value instanceof StringBuilder || value instanceof StringBuffer) {
      return new ViewImpl(new ViewBody.Chars((CharSequence) value)).complete();
    } else if (value instanceof StringWriter writer) {
      return new ViewImpl(new ViewBody.Chars(writer.getBuffer())).complete();
    } else if (value instanceof Pattern pattern) {
      return pattern(pattern).complete();
    } else if (value instanceof Locale locale) {
      String tag = locale.toLanguageTag();
      ViewImpl view = ViewImpl.text(locale.equals(Locale.ROOT) ? "(root)" : locale.toString());
      // Without a language or a country, the text is empty whatever else is set.
      view =
          locale.toString().isEmpty()
              ? view.completeWith(
                  () ->
                      ViewImpl.FIELDS
                          .withField("tag", tag)
                          .withField("variant", locale.getVariant()))
              : view.complete();
      return Locale.forLanguageTag(tag).equals(locale)
          ? view.withRecipe("$.forLanguageTag($)", type, tag)
          : view;
    } else if (value instanceof SimpleDateFormat format) {
      return ViewImpl.text(format.toPattern());
    } else if (value instanceof DecimalFormat format) {
      return ViewImpl.text(format.toPattern());
    } else if (value instanceof StackTraceElement frame) {
      return withGetters(
          ViewImpl.text(ExceptionViews.frame(frame)),
          frame,
          "getModuleName",
          "getModuleVersion",
          "getClassLoaderName",
          "getLineNumber");
    }
    String text = value.toString();
    if (type.getPackageName().equals("java.awt")) {
      // Their text starts with the class name, and a colour's text omits its alpha.
      String inside = text.substring(text.indexOf('['));
      return type.getSimpleName().equals("Color")
          ? withGetters(ViewImpl.text(inside), value, "getAlpha")
          : ViewImpl.text(inside).complete();
    }
    ViewImpl view = withRecipe(value, text);
    if (value instanceof Path path && !path.getFileSystem().equals(FileSystems.getDefault())) {
      return view.completeWith(() -> ViewImpl.FIELDS.withField("uri", path.toUri()));
    }
    return switch (type.getName()) {
      case "java.util.logging.Level" ->
          withGetters(view, value, "intValue", "getResourceBundleName");
      case "javax.xml.namespace.QName" -> withGetters(view, value, "getPrefix");
      default -> view.complete();
    };
  }

  /** Completes a view with getters that are called by name, since their module may be absent. */
  private static ViewImpl withGetters(ViewImpl view, Object value, String... getters) {
    return view.completeWith(
        () -> {
          ViewImpl state = ViewImpl.FIELDS;
          for (String getter : getters) {
            state =
                state.withField(
                    getter + "()",
                    LibraryReflection.call(value, value.getClass().getName(), getter));
          }
          return state;
        });
  }

  private static ViewImpl withRecipe(Object value, String text) {
    ViewImpl view = ViewImpl.text(text);
    if (value instanceof UUID) {
      return view.withRecipe("$.fromString($)", UUID.class, text);
    } else if (value instanceof URI) {
      return view.withRecipe("$.create($)", URI.class, text);
    } else if (value instanceof Currency) {
      return view.withRecipe("$.getInstance($)", Currency.class, text);
    } else if (value instanceof MathContext) {
      return view.withRecipe("new $($)", MathContext.class, text);
    } else if (value instanceof Path path
        && path.getFileSystem().equals(FileSystems.getDefault())) {
      return view.withRecipe("$.of($)", Path.class, text);
    }
    return view;
  }

  private static ViewImpl pattern(Pattern pattern) {
    // The letters of the embedded flags, by bit; LITERAL and CANON_EQ have none of their own.
    String letters = "dixmLsuCU";
    StringBuilder flags = new StringBuilder();
    for (int bit = 0; bit < letters.length(); bit++) {
      flags.append((pattern.flags() >> bit & 1) == 1 ? letters.substring(bit, bit + 1) : "");
    }
    ViewImpl view = ViewImpl.text("/" + pattern.pattern() + "/" + flags);
    return pattern.flags() == 0
        ? view.withRecipe("$.compile($)", Pattern.class, pattern.pattern())
        : view.withRecipe("$.compile($, $)", Pattern.class, pattern.pattern(), pattern.flags());
  }
}
