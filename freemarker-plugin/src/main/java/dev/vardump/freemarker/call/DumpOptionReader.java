package dev.vardump.freemarker.call;

import dev.vardump.freemarker.internals.SyntaxNode;
import dev.vardump.template.TemplateOptions;
import freemarker.core.Environment;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the options of a {@code <@dump>} call, whether FreeMarker parsed them as named parameters
 * or as comparisons.
 */
final class DumpOptionReader {
  /** Larger than any real list of names, but it stops an unbounded range. */
  private static final int MAX_LIST_SIZE = 1000;

  private DumpOptionReader() {}

  static TemplateOptions read(
      Map<String, @Nullable TemplateModel> named,
      List<SyntaxNode> arguments,
      Environment environment)
      throws TemplateException {
    TemplateOptions options = new TemplateOptions();
    for (Map.Entry<String, @Nullable TemplateModel> parameter : named.entrySet()) {
      if (!parameter.getKey().equals(DumpCall.VALUE)) {
        String name = TemplateOptions.checkName(parameter.getKey());
        options.set(name, toJavaValue(name, parameter.getValue()));
      }
    }
    for (SyntaxNode argument : arguments) {
      if (argument.isOption()) {
        String name = TemplateOptions.checkName(argument.optionName());
        options.set(name, toJavaValue(name, argument.optionValue().evaluate(environment)));
      }
    }
    return options;
  }

  private static Object toJavaValue(String name, @Nullable TemplateModel model)
      throws TemplateModelException {
    if (model instanceof TemplateNumberModel number) {
      // Arithmetic can give a whole number a fraction of zeros.
      return number.getAsNumber().toString().replaceFirst("\\.0*$", "");
    } else if (model instanceof TemplateBooleanModel flag) {
      return flag.getAsBoolean();
    } else if (model instanceof TemplateScalarModel text) {
      return text.getAsString();
    } else if (model instanceof TemplateSequenceModel sequence
        && sequence.size() <= MAX_LIST_SIZE) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < sequence.size(); i++) {
        if (sequence.get(i) instanceof TemplateScalarModel item) {
          items.add(item.getAsString());
        }
      }
      if (items.size() == sequence.size()) {
        return items;
      }
    }
    throw new IllegalArgumentException(
        model == null
            ? "The value of option "
                + name
                + " is missing or null. If it is text, put it in quotes."
            : "Option " + name + " takes a string, a number, a boolean or a sequence of strings.");
  }
}
