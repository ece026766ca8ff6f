package dev.vardump.builtin.library;

import dev.vardump.builtin.host.SpringInternals;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views of Spring's binding results: the field, message and rejected value of each error. */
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
    // An exception's message would list the rejected values, so its errors are shown instead.
    Object errors =
        value instanceof Throwable ? SpringInternals.EXCEPTION_BINDING_RESULT.of(value) : value;
    if (errors == null || !errors.getClass().getName().startsWith("org.springframework.")) {
      return null;
    }
    return ViewImpl.FIELDS
        .withField("objectName", LibraryReflection.call(errors, ERRORS, "getObjectName"))
        .withField("errors", ViewImpl.items(errorsOf(errors)));
  }

  static List<ViewImpl> errorsOf(Object errors) {
    return errorViews(LibraryReflection.call(errors, ERRORS, "getAllErrors", List.class), errors);
  }

  private static List<ViewImpl> errorViews(List<?> all, @Nullable Object errors) {
    Object target = SpringInternals.BINDING_TARGET.of(errors);
    return all.stream().map(error -> error(error, target)).toList();
  }

  private static ViewImpl error(Object error, @Nullable Object target) {
    Object message = SpringInternals.ERROR_MESSAGE.of(error);
    Object code = LibraryReflection.call(error, ERROR, "getCode");
    if (!(SpringInternals.ERROR_FIELD.of(error) instanceof String field)) {
      return ViewImpl.FIELDS
          .withField("objectName", SpringInternals.ERROR_OBJECT_NAME.of(error))
          .withOptionalField("code", code)
          .withOptionalField("message", message)
          .withType(ClassInfo.supertype(error, ERROR));
    }
    Object holder = RejectedValue.holderOf(field, target);
    RejectedValue rejected =
        new RejectedValue(
            field,
            holder != null
                ? holder
                : ConstraintViolationViews.holderOf(SpringInternals.ERROR_SOURCE.of(error)),
            SpringInternals.ERROR_REJECTED_VALUE.of(error));
    ViewImpl view = ViewImpl.FIELDS.withField("field", field).withOptionalField("code", code);
    return (message == null ? view : view.with(rejected.message(message)))
        .with(rejected.value("rejectedValue"))
        .withType(
            ClassInfo.supertype(error, ClassInfo.is(error, FIELD_ERROR) ? FIELD_ERROR : ERROR));
  }

  /**
   * Reads the fields of a {@code BindStatus}, because its getters would look up and cache messages.
   */
  private static ViewImpl status(Object status) {
    String path = String.valueOf(SpringInternals.STATUS_PATH.of(status));
    Object errors = SpringInternals.STATUS_ERRORS.of(status);
    Object holder =
        RejectedValue.holderOf(
            path.substring(path.indexOf('.') + 1), SpringInternals.BINDING_TARGET.of(errors));
    List<?> all =
        SpringInternals.STATUS_OBJECT_ERRORS.of(status) instanceof List<?> list ? list : List.of();
    return ViewImpl.FIELDS
        .withField("path", path)
        .with(
            new RejectedValue(path, holder, SpringInternals.STATUS_VALUE.of(status)).value("value"))
        .withField("errors", ViewImpl.items(errorViews(all, errors)));
  }
}
