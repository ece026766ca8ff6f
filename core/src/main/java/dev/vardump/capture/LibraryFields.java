package dev.vardump.capture;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.PerClass;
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

  private static final int FEWEST_NULLS = 5;

  private static final PerClass<Boolean> NAMED_FOR_SECRET =
      new PerClass<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return ClassFacts.of(type).isNamedForSecret();
        }
      };

  private LibraryFields() {}

  /** Null where the fields are shown as any object's are. */
  static @Nullable Shape view(Object value, ClassFacts facts, CaptureLimits limits) {
    boolean secret = NAMED_FOR_SECRET.get(facts.type()) || callsItselfSensitive(value, facts);
    boolean shortened = limits.hidesWiring && facts.layout().instance.size() >= FEWEST_NULLS;
    if (!secret && !shortened) {
      return null;
    }
    Shape view = limits.objectFields.view(value, facts);
    view = secret ? maskingContent(view) : view;
    return shortened ? withoutManyUnset(view, facts) : view;
  }

  /**
   * As a setting does by a flag, and an address by a text called {@code pass} or {@code userInfo}.
   */
  private static boolean callsItselfSensitive(Object value, ClassFacts facts) {
    for (FieldReader field : facts.layout().instance) {
      String name = field.slot().name();
      if ((FLAGS.contains(name) && Objects.equals(field.value(value), true))
          || ((name.equals("pass") || name.equals("userInfo"))
              && field.value(value) instanceof String)) {
        return true;
      }
    }
    return false;
  }

  private static Shape maskingContent(Shape view) {
    List<Member> members = new ArrayList<>();
    for (Member member : view.fields()) {
      Slot slot = member.slot();
      Secrecy secrecy = CONTENT.contains(slot.name()) ? Secrecy.ALL : slot.secrecy();
      members.add(
          new Member(
              new Slot(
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
  private static Shape withoutManyUnset(Shape view, ClassFacts facts) {
    boolean builder = facts.name().simple().endsWith("Builder");
    List<Member> set = new ArrayList<>(view.fields());
    set.removeIf(
        member ->
            member.value() == null || (builder && member.value() instanceof Boolean flag && !flag));
    int unset = view.fields().size() - set.size();
    return unset < FEWEST_NULLS
        ? view
        : view.withFields(set)
            .withComment(unset + " more fields are null" + (builder ? " or false" : ""));
  }
}
