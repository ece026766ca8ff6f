package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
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

/** The JDK's value types whose text says all, and runs none of the user's code or any look-up. */
public final class ValueTypeViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Charset charset) {
      return ViewImpl.text(charset.name())
          .withType(Charset.class)
          .withRecipe("$.forName($)", Charset.class, charset.name());
    } else if (value instanceof File file) {
      return JdkClasses.implementsItself(type, "getPath")
          ? ViewImpl.text(file.getPath()).withRecipe("new $($)", type, file.getPath())
          : null;
    } else if (!JdkClasses.owns(type)) {
      return null;
    } else if (value instanceof StringBuilder || value instanceof StringBuffer) {
      return new ViewImpl(new ViewBody.Chars((CharSequence) value));
    } else if (value instanceof StringWriter writer) {
      return new ViewImpl(new ViewBody.Chars(writer.getBuffer()));
    } else if (value instanceof Pattern pattern) {
      return pattern(pattern);
    } else if (value instanceof Locale locale) {
      String tag = locale.toLanguageTag();
      ViewImpl shape = ViewImpl.text(locale.equals(Locale.ROOT) ? "(root)" : locale.toString());
      return Locale.forLanguageTag(tag).equals(locale)
          ? shape.withRecipe("$.forLanguageTag($)", type, tag)
          : shape;
    } else if (value instanceof SimpleDateFormat format) {
      return ViewImpl.summary(format.toPattern());
    } else if (value instanceof DecimalFormat format) {
      return ViewImpl.summary(format.toPattern());
    } else if (value instanceof StackTraceElement frame) {
      return ViewImpl.text(ExceptionViews.frame(frame));
    }
    String text = value.toString();
    if (type.getPackageName().equals("java.awt")) {
      // Their text starts with the class's name, and a colour's leaves out its alpha.
      String inside = text.substring(text.indexOf('['));
      return type.getSimpleName().equals("Color")
          ? ViewImpl.summary(inside)
          : ViewImpl.text(inside);
    }
    return withRecipe(value, text);
  }

  private static ViewImpl withRecipe(Object value, String text) {
    ViewImpl shape = ViewImpl.text(text);
    if (value instanceof UUID) {
      return shape.withRecipe("$.fromString($)", UUID.class, text);
    } else if (value instanceof URI) {
      return shape.withRecipe("$.create($)", URI.class, text);
    } else if (value instanceof Currency) {
      return shape.withRecipe("$.getInstance($)", Currency.class, text);
    } else if (value instanceof MathContext) {
      return shape.withRecipe("new $($)", MathContext.class, text);
    } else if (value instanceof Path path
        && path.getFileSystem().equals(FileSystems.getDefault())) {
      return shape.withRecipe("$.of($)", Path.class, text);
    }
    return shape;
  }

  private static ViewImpl pattern(Pattern pattern) {
    // The letters of the embedded flags, by bit; LITERAL and CANON_EQ have none of their own.
    String letters = "dixmLsuCU";
    StringBuilder flags = new StringBuilder();
    for (int bit = 0; bit < letters.length(); bit++) {
      flags.append((pattern.flags() >> bit & 1) == 1 ? letters.substring(bit, bit + 1) : "");
    }
    ViewImpl shape = ViewImpl.text("/" + pattern.pattern() + "/" + flags);
    return pattern.flags() == 0
        ? shape.withRecipe("$.compile($)", Pattern.class, pattern.pattern())
        : shape.withRecipe("$.compile($, $)", Pattern.class, pattern.pattern(), pattern.flags());
  }
}
