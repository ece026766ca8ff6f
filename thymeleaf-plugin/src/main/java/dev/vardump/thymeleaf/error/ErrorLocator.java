package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ErrorLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** Finds the template and line that a context is processing, and the fragments that led there. */
record ErrorLocator(ITemplateContext context) {
  private static final Pattern INSERTS = Pattern.compile(".*[:-](insert|replace|include)");
  private static final Pattern NAMES_FRAGMENT = Pattern.compile(".*[:-]fragment");

  /**
   * Returns the location of an error, or else of the current tag. Thymeleaf knows only where a text
   * or tag begins, so the line is the first from there that contains the expression.
   */
  ErrorLocation locate(@Nullable TemplateProcessingException error, Pattern expression) {
    List<IProcessableElementTag> tags = context.getElementStack();
    IProcessableElementTag tag = tags.isEmpty() ? null : tags.get(tags.size() - 1);
    String description = context.getTemplateData().getTemplate();
    int line = 1;
    if (error != null) {
      description = error.getTemplateName();
      line = error.getLine();
    } else if (tag != null && tag.hasLocation()) {
      description = tag.getTemplateName();
      line = tag.getLine();
    }
    TemplateFile file = TemplateFile.described(description, context);
    List<String> source = file.lines();
    int found =
        IntStream.rangeClosed(Math.max(1, line), source.size())
            .filter(number -> expression.matcher(source.get(number - 1)).find())
            .findFirst()
            .orElse(line);
    return new ErrorLocation(file.name(), found, source, trail(tags, description));
  }

  private List<String> trail(List<IProcessableElementTag> tags, String failedIn) {
    List<String> trail = new ArrayList<>();
    String inner = failedIn;
    for (int i = tags.size() - 1; i >= 0; i--) {
      IProcessableElementTag tag = tags.get(i);
      if (!tag.hasLocation()) {
        continue;
      }
      if (!tag.getTemplateName().equals(inner)
          || (i < tags.size() - 1 && valueOf(tag, INSERTS) != null)) {
        inner = tag.getTemplateName();
        trail.add(
            "from "
                + ErrorLocation.at(TemplateFile.described(inner, context).name(), tag.getLine()));
      }
      String fragment = valueOf(tag, NAMES_FRAGMENT);
      if (fragment != null) {
        trail.add("in the fragment " + fragment.replaceFirst("(?s)\\s*\\(.*", ""));
      }
    }
    return trail;
  }

  private static @Nullable String valueOf(IProcessableElementTag tag, Pattern name) {
    for (IAttribute attribute : tag.getAllAttributes()) {
      if (name.matcher(attribute.getAttributeCompleteName()).matches()) {
        return attribute.getValue();
      }
    }
    return null;
  }
}
