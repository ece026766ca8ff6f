package dev.vardump.thymeleaf.dialect;

import dev.vardump.template.CommaList;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.OutputContext;
import dev.vardump.template.PageDumps;
import dev.vardump.template.TemplateDump;
import dev.vardump.template.TemplateOptions;
import dev.vardump.thymeleaf.context.ThymeleafObjectViews;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Parses a list of options such as {@code max_depth=2, theme=monokai, label='a, b'}. */
final class OptionListParser {
  /**
   * A quoted value is not evaluated, since Thymeleaf would preprocess text such as {@code
   * __SKIPPED__}.
   */
  private static final Pattern QUOTED =
      Pattern.compile("(?s)'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  private static final Pattern EXPRESSION = Pattern.compile("[$*#]\\{|^\\|.*\\|$");

  private final TemplateOptions options = new TemplateOptions();
  private final Function<String, @Nullable Object> evaluator;

  OptionListParser(Function<String, @Nullable Object> evaluator) {
    this.evaluator = evaluator;
  }

  void addAll(String list) {
    for (String item : CommaList.split(list)) {
      int equals = item.indexOf('=');
      if (equals < 0) {
        throw new TemplateProcessingException(
            "Write each option as name=value, as in max_depth=2, and put a value that has a comma"
                + " in 'quotes'. Found \""
                + item
                + "\".");
      }
      add(item.substring(0, equals), item.substring(equals + 1).strip());
    }
  }

  void add(String name, String written) {
    try {
      options.set(TemplateOptions.checkName(name), valueOf(written));
    } catch (IllegalArgumentException invalidOption) {
      throw new TemplateProcessingException(invalidOption.getMessage());
    }
  }

  TemplateDump begin(DumpSwitch dumps, OutputContext context, PageDumps page) {
    try {
      return dumps.begin(ThymeleafObjectViews.INSTANCE, options, context, page);
    } catch (IllegalArgumentException invalidOption) {
      throw new TemplateProcessingException(invalidOption.getMessage());
    }
  }

  private @Nullable Object valueOf(String written) {
    Matcher quoted = QUOTED.matcher(written);
    if (quoted.matches()) {
      return quoted.group(quoted.group(1) == null ? 2 : 1).replaceAll("\\\\(['\"\\\\])", "$1");
    }
    return EXPRESSION.matcher(written).find() ? evaluator.apply(written) : written;
  }
}
