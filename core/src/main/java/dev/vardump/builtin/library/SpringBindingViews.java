package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Spring found wrong with a form: for each error its field, message and rejected value. */
public final class SpringBindingViews implements Filter {
  static final String ERRORS = "org.springframework.validation.Errors";

  private static final String ERROR = "org.springframework.validation.ObjectError";
  private static final String FIELD_ERROR = "org.springframework.validation.FieldError";

  @Override
  public @Nullable View view(Object value) {
    if (ClassInfo.is(value, ERROR)) {
      return error(value, null);
    } else if (!ClassInfo.is(value, ERRORS)) {
      return status(value);
    }
    // An exception's message would list the rejected values, so its errors stand for it.
    Object errors =
        value instanceof Throwable ? LibraryReflection.field(value, "bindingResult") : value;
    if (errors == null || !errors.getClass().getName().startsWith("org.springframework.")) {
      return null;
    }
    return ViewImpl.FIELDS
        .withField("objectName", LibraryReflection.on(errors, ERRORS, "getObjectName"))
        .withField("errors", ViewImpl.items(errorsOf(errors)))
        .partial();
  }

  static List<ViewImpl> errorsOf(Object errors) {
    return each(LibraryReflection.on(errors, ERRORS, "getAllErrors", List.class), errors);
  }

  private static List<ViewImpl> each(List<?> all, @Nullable Object errors) {
    Object target = LibraryReflection.field(errors, "target");
    return all.stream().map(error -> error(error, target)).toList();
  }

  private static ViewImpl error(Object error, @Nullable Object target) {
    Object message = LibraryReflection.field(error, "defaultMessage");
    Object code = LibraryReflection.on(error, ERROR, "getCode");
    if (!(LibraryReflection.field(error, "field") instanceof String field)) {
      return ViewImpl.FIELDS
          .withField("objectName", LibraryReflection.field(error, "objectName"))
          .withOptionalField("code", code)
          .withOptionalField("message", message)
          .withType(ClassInfo.supertype(error, ERROR))
          .partial();
    }
    Object holder = RejectedValue.holderOf(field, target);
    RejectedValue rejection =
        new RejectedValue(
            field,
            holder != null
                ? holder
                : ConstraintViolationViews.holderOf(LibraryReflection.field(error, "source")),
            LibraryReflection.field(error, "rejectedValue"));
    ViewImpl shape = ViewImpl.FIELDS.withField("field", field).withOptionalField("code", code);
    return (message == null ? shape : shape.with(rejection.message(message)))
        .with(rejection.value("rejectedValue"))
        .withType(
            ClassInfo.supertype(error, ClassInfo.is(error, FIELD_ERROR) ? FIELD_ERROR : ERROR))
        .partial();
  }

  /** A template's {@code BindStatus}. Its getters would look messages up, and keep them. */
  private static ViewImpl status(Object status) {
    String path = String.valueOf(LibraryReflection.field(status, "path"));
    Object errors = LibraryReflection.field(status, "errors");
    Object holder =
        RejectedValue.holderOf(
            path.substring(path.indexOf('.') + 1), LibraryReflection.field(errors, "target"));
    List<?> all =
        LibraryReflection.field(status, "objectErrors") instanceof List<?> list ? list : List.of();
    return ViewImpl.FIELDS
        .withField("path", path)
        .with(
            new RejectedValue(path, holder, LibraryReflection.field(status, "value"))
                .value("value"))
        .withField("errors", ViewImpl.items(each(all, errors)))
        .partial();
  }
}
