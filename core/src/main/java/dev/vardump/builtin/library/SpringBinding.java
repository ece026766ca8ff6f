package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Spring found wrong with a form: for each error its field, message and rejected value. */
public final class SpringBinding implements Filter {
  static final String ERRORS = "org.springframework.validation.Errors";

  private static final String ERROR = "org.springframework.validation.ObjectError";
  private static final String FIELD_ERROR = "org.springframework.validation.FieldError";

  @Override
  public @Nullable View view(Object value) {
    if (ClassFacts.is(value, ERROR)) {
      return error(value, null);
    } else if (!ClassFacts.is(value, ERRORS)) {
      return status(value);
    }
    // An exception's message would list the rejected values, so its errors stand for it.
    Object errors = value instanceof Throwable ? ByName.field(value, "bindingResult") : value;
    if (errors == null || !errors.getClass().getName().startsWith("org.springframework.")) {
      return null;
    }
    return Shape.FIELDS
        .withField("objectName", ByName.on(errors, ERRORS, "getObjectName"))
        .withField("errors", Shape.items(errorsOf(errors)))
        .partial();
  }

  static List<Shape> errorsOf(Object errors) {
    return each(ByName.on(errors, ERRORS, "getAllErrors", List.class), errors);
  }

  private static List<Shape> each(List<?> all, @Nullable Object errors) {
    Object target = ByName.field(errors, "target");
    return all.stream().map(error -> error(error, target)).toList();
  }

  private static Shape error(Object error, @Nullable Object target) {
    Object message = ByName.field(error, "defaultMessage");
    Object code = ByName.on(error, ERROR, "getCode");
    if (!(ByName.field(error, "field") instanceof String field)) {
      return Shape.FIELDS
          .withField("objectName", ByName.field(error, "objectName"))
          .withOptionalField("code", code)
          .withOptionalField("message", message)
          .withType(ClassFacts.supertype(error, ERROR))
          .partial();
    }
    Object holder = Rejection.holderOf(field, target);
    Rejection rejection =
        new Rejection(
            field,
            holder != null ? holder : Violations.holderOf(ByName.field(error, "source")),
            ByName.field(error, "rejectedValue"));
    Shape shape = Shape.FIELDS.withField("field", field).withOptionalField("code", code);
    return (message == null ? shape : shape.with(rejection.message(message)))
        .with(rejection.value("rejectedValue"))
        .withType(
            ClassFacts.supertype(error, ClassFacts.is(error, FIELD_ERROR) ? FIELD_ERROR : ERROR))
        .partial();
  }

  /** A template's {@code BindStatus}. Its getters would look messages up, and keep them. */
  private static Shape status(Object status) {
    String path = String.valueOf(ByName.field(status, "path"));
    Object errors = ByName.field(status, "errors");
    Object holder =
        Rejection.holderOf(path.substring(path.indexOf('.') + 1), ByName.field(errors, "target"));
    List<?> all = ByName.field(status, "objectErrors") instanceof List<?> list ? list : List.of();
    return Shape.FIELDS
        .withField("path", path)
        .with(new Rejection(path, holder, ByName.field(status, "value")).value("value"))
        .withField("errors", Shape.items(each(all, errors)))
        .partial();
  }
}
