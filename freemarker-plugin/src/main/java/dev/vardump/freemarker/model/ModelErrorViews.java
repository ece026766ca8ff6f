package dev.vardump.freemarker.model;

import dev.vardump.filter.View;
import dev.vardump.template.TemplateViews;
import dev.vardump.type.Causes;
import freemarker.template.TemplateException;

/** Views of an error in reading a value, without FreeMarker's tips and stack trace. */
public final class ModelErrorViews {
  private ModelErrorViews() {}

  public static View of(Throwable thrown) {
    if (Causes.root(thrown) instanceof TemplateException templateError) {
      return TemplateViews.note("failed: " + problemOf(templateError));
    }
    return TemplateViews.failure(thrown);
  }

  public static String problemOf(TemplateException thrown) {
    String message = thrown.getMessageWithoutStackTop();
    int tips = message.indexOf("\n\n----");
    return (tips < 0 ? message : message.substring(0, tips)).strip().replaceAll("\\s+", " ");
  }
}
