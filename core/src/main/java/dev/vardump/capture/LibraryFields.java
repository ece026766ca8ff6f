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

/** The fields of a library's object, which their author never meant anyone to read. */
final class LibraryFields {
  /** What a {@code Password} or a {@code DecodedJWT} calls the thing itself. */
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

  /** Null where the fields are shown as any object's are. */
  static @Nullable ViewImpl view(Object value, ClassInfo info, CaptureLimits limits) {
    boolean secret = NAMED_FOR_SECRET.get(info.type()) || isFlaggedSensitive(value, info);
    boolean shortened = limits.hidesWiring && info.layout().instance.size() >= MIN_OMITTED_NULLS;
    if (!secret && !shortened) {
      return null;
    }
    ViewImpl view = limits.objectFields.view(value, info);
    view = secret ? maskingContent(view) : view;
    return shortened ? withoutManyUnset(view, info) : view;
  }

  /**
   * As a setting does by a flag, and an address by a text called {@code pass} or {@code userInfo}.
   */
  private static boolean isFlaggedSensitive(Object value, ClassInfo info) {
    for (FieldReader field : info.layout().instance) {
      String name = field.slot().name();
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
      FieldInfo slot = member.slot();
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

  /** A builder or a configuration is mostly what nobody has set. */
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
