package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Views of dates, times and zones, in ISO format whatever the machine's locale. */
public final class DateTimeViews implements Filter {
  private static final String TIMESTAMP = "java.sql.Timestamp";
  private static final Recipe PARSE = new Recipe.OfText("$.parse($)");

  @Override
  public @Nullable View view(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Date date) {
      return JdkClasses.implementsItself(type, "getTime") ? completed(date(date), date) : null;
    } else if (value instanceof Calendar calendar) {
      return JdkClasses.owns(type) ? calendar(calendar) : null;
    } else if (value instanceof TimeZone zone) {
      return JdkClasses.implementsItself(type, "getID") ? zone(zone) : null;
    }
    ViewImpl view = JdkClasses.owns(type) && !(value instanceof Throwable) ? javaTime(value) : null;
    return view == null ? null : view.complete();
  }

  @SuppressWarnings("JavaUtilDate")
  private static ViewImpl completed(ViewImpl view, Date date) {
    Class<?> base = JdkClasses.ancestorOf(date.getClass());
    if (base == Date.class) {
      return view.complete();
    } else if (!base.getName().equals(TIMESTAMP)) {
      // A local time names two instants when the clocks go back.
      return view.completeWith(() -> ViewImpl.FIELDS.withField("time", date.getTime()));
    } else if (date.getClass() == base) {
      return view.complete();
    }
    return JdkClasses.implementsItself(date.getClass(), "getNanos")
        ? view.completeWith(
            () ->
                ViewImpl.FIELDS.withField(
                    "nanos", LibraryReflection.call(date, TIMESTAMP, "getNanos")))
        : view;
  }

  private static @Nullable ViewImpl javaTime(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Clock && !type.getName().matches(".*\\$(Fixed|System)Clock")) {
      // The text of any other clock includes that of its base clock, which may be the user's.
      return null;
    }
    String text = value.toString();
    ViewImpl view = ViewImpl.text(text);
    if (isParsed(type)) {
      return view.withRecipe(PARSE);
    } else if (value instanceof YearMonth month) {
      return view.withRecipe("$.of($, $)", type, month.getYear(), month.getMonthValue());
    } else if (value instanceof Year year) {
      return view.withRecipe("$.of($)", type, year.getValue());
    } else if (value instanceof ZoneId) {
      return view.withRecipe(
          "$.of($)", value instanceof ZoneOffset ? ZoneOffset.class : ZoneId.class, text);
    } else if (value instanceof Clock clock && text.startsWith("Fixed")) {
      return view.withRecipe(
          "$.fixed($.parse($), $.of($))",
          Clock.class,
          Instant.class,
          clock.instant().toString(),
          ZoneId.class,
          clock.getZone().getId());
    }
    return view;
  }

  /**
   * Returns whether the type has a {@code parse} method. Comparing names avoids loading every date
   * class.
   */
  private static boolean isParsed(Class<?> type) {
    return switch (type.getName()) {
      case "java.time.Instant",
          "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.LocalDateTime",
          "java.time.OffsetTime",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.time.Duration",
          "java.time.Period",
          "java.time.MonthDay" ->
          true;
      default -> false;
    };
  }

  @SuppressWarnings("JavaUtilDate")
  private static ViewImpl date(Date date) {
    Class<?> base = JdkClasses.ancestorOf(date.getClass());
    Instant instant = Instant.ofEpochMilli(date.getTime());
    // Drivers create SQL dates and times in the default zone, so they are shown in that zone.
    LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
    boolean midnight = local.toLocalTime().equals(LocalTime.MIDNIGHT);
    boolean firstDay = local.toLocalDate().equals(LocalDate.EPOCH);
    return switch (base.getName()) {
      case "java.sql.Date" ->
          ViewImpl.text(midnight ? local.toLocalDate().toString() : local.toString())
              .withRecipe("new $($)", base, date.getTime());
      case "java.sql.Time" ->
          ViewImpl.text(firstDay ? local.toLocalTime().toString() : local.toString())
              .withRecipe("new $($)", base, date.getTime());
      default -> {
        String text = (date.getClass() == base ? date.toInstant() : instant).toString();
        yield ViewImpl.text(text).withRecipe("$.from($.parse($))", base, Instant.class, text);
      }
    };
  }

  private static ViewImpl calendar(Calendar original) {
    // Asking a calendar for its time recomputes its fields, so a clone is asked.
    Calendar calendar = (Calendar) original.clone();
    TimeZone zone = calendar.getTimeZone();
    long millis = calendar.getTimeInMillis();
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(zone.getOffset(millis) / 1000);
    return ViewImpl.text(Instant.ofEpochMilli(millis).atOffset(offset) + "[" + zone.getID() + "]")
        .withRecipe(
            "($) new $().setCalendarType($).setTimeZone($.getTimeZone($)).setWeekDefinition($, $).setInstant($).build()",
            calendar instanceof GregorianCalendar ? GregorianCalendar.class : Calendar.class,
            Calendar.Builder.class,
            calendar.getCalendarType(),
            TimeZone.class,
            zone.getID(),
            calendar.getFirstDayOfWeek(),
            calendar.getMinimalDaysInFirstWeek(),
            millis)
        .completeWith(() -> rulesOf(calendar));
  }

  private static ViewImpl rulesOf(Calendar calendar) {
    return ViewImpl.FIELDS
        .withField("timeZone", calendar.getTimeZone())
        .withField("firstDayOfWeek", calendar.getFirstDayOfWeek())
        .withField("minimalDaysInFirstWeek", calendar.getMinimalDaysInFirstWeek())
        .withField("lenient", calendar.isLenient())
        .withOptionalField(
            "gregorianChange",
            calendar instanceof GregorianCalendar gregorian
                ? gregorian.getGregorianChange()
                : null);
  }

  private static ViewImpl zone(TimeZone zone) {
    ViewImpl view = ViewImpl.text(zone.getID());
    if (!JdkClasses.owns(zone.getClass())) {
      return view;
    }
    // The ID can be set freely. The JDK's toString lists the offset and the rules behind it.
    view = view.completeWith(() -> ViewImpl.FIELDS.withField("rules", zone.toString()));
    return zone instanceof SimpleTimeZone
        ? view
        : view.withRecipe("$.getTimeZone($)", TimeZone.class, zone.getID());
  }
}
