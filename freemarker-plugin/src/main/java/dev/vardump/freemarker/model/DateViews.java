package dev.vardump.freemarker.model;

import dev.vardump.filter.View;
import freemarker.core.Environment;
import freemarker.template.TemplateDateModel;
import freemarker.template.TemplateModelException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;

/** Shows a date as the date, time or both that the template would print, in its time zone. */
final class DateViews {
  private DateViews() {}

  @SuppressWarnings("JavaUtilDate") // It is what FreeMarker has.
  static Object valueOf(TemplateDateModel model, Environment environment)
      throws TemplateModelException {
    Date date = model.getAsDate();
    // The java.sql types say for themselves which they are.
    if (date.getClass() != Date.class) {
      return date;
    }
    OffsetDateTime local =
        OffsetDateTime.ofInstant(
            Instant.ofEpochMilli(date.getTime()), environment.getTimeZone().toZoneId());
    return switch (model.getDateType()) {
      case TemplateDateModel.DATE -> text("date", DateTimeFormatter.ISO_LOCAL_DATE, local);
      case TemplateDateModel.TIME -> text("time", DateTimeFormatter.ISO_LOCAL_TIME, local);
      case TemplateDateModel.DATETIME ->
          text("datetime", DateTimeFormatter.ISO_OFFSET_DATE_TIME, local);
      default -> date;
    };
  }

  private static View text(String kind, DateTimeFormatter format, OffsetDateTime moment) {
    return View.text(format.format(moment)).withType(kind);
  }
}
