package dev.vardump.capture;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.ClassCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adjusts the fields of a library object, which were not written to be read: masks the content of a
 * secret type, and omits long runs of unset fields.
 */
final class LibraryFields {
  /**
   * The field names under which a type such as {@code Password} or {@code DecodedJWT} keeps its
   * content.
   */
  private static final Set<String> CONTENT =
      Set.of(
          "value",
          "val",
          "bytes",
          "chars",
          "data",
          "raw",
          "text",
          "content",
          "key",
          "parts",
          "parsedParts",
          "signature",
          "pass",
          "userInfo");

  private static final Set<String> FLAGS = Set.of("sensitive", "isSensitive", "secret", "isSecret");

  private static final int MIN_OMITTED_NULLS = 5;

  private static final ClassCache<Boolean> NAMED_FOR_SECRET =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return ClassInfo.of(type).isNamedForSecret();
        }
      };

  private LibraryFields() {}

  /** Returns null if the fields need no adjustment. */
  static @Nullable ViewImpl view(Object value, ClassInfo info, CaptureLimits limits) {
    boolean secret = NAMED_FOR_SECRET.get(info.type()) || isFlaggedSensitive(value, info);
    boolean shortened =
        limits.hidesInfrastructure && info.layout().instance.size() >= MIN_OMITTED_NULLS;
    if (!secret && !shortened) {
      return null;
    }
    ViewImpl view = limits.objectFields.view(value, info);
    view = secret ? maskingContent(view) : view;
    return shortened ? withoutManyUnset(view, info) : view;
  }

  /**
   * Whether the object has a flag such as {@code sensitive}, or is an address with a {@code pass}
   * or {@code userInfo}.
   */
  private static boolean isFlaggedSensitive(Object value, ClassInfo info) {
    for (FieldReader field : info.layout().instance) {
      String name = field.info().name();
      if ((FLAGS.contains(name) && Objects.equals(field.value(value), true))
          || ((name.equals("pass") || name.equals("userInfo"))
              && field.value(value) instanceof String)) {
        return true;
      }
    }
    return false;
  }

  private static ViewImpl maskingContent(ViewImpl view) {
    List<FieldValue> members = new ArrayList<>();
    for (FieldValue member : view.fields()) {
      FieldInfo slot = member.info();
      Secrecy secrecy = CONTENT.contains(slot.name()) ? Secrecy.ALL : slot.secrecy();
      members.add(
          new FieldValue(
              new FieldInfo(
                  slot.name(),
                  slot.label(),
                  slot.owner(),
                  secrecy,
                  slot.isFinal(),
                  slot.isStatic()),
              member.value()));
    }
    return view.withFields(members);
  }

  /** Most fields of a builder or a configuration are usually unset, and are replaced by a count. */
  private static ViewImpl withoutManyUnset(ViewImpl view, ClassInfo info) {
    boolean builder = info.name().simple().endsWith("Builder");
    List<FieldValue> set = new ArrayList<>(view.fields());
    set.removeIf(
        member ->
            member.value() == null || (builder && member.value() instanceof Boolean flag && !flag));
    int unset = view.fields().size() - set.size();
    return unset < MIN_OMITTED_NULLS
        ? view
        : view.withFields(set)
            .withComment(unset + " more fields are null" + (builder ? " or false" : ""));
  }
}
