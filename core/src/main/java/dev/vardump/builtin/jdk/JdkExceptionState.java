package dev.vardump.builtin.jdk;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.JdkFields;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The state that the JDK's exception classes add to {@code Throwable}, such as the offset of a
 * {@code ParseException}. Their fields are closed, so it is read through their public members.
 */
final class JdkExceptionState {
  private static final Set<String> NOT_ACCESSORS =
      Arrays.stream(Throwable.class.getMethods()).map(Method::getName).collect(Collectors.toSet());

  /**
   * @param readable false if a class has private state, other than a cause, and no accessor
   */
  private record Members(List<Method> accessors, List<Field> publicFields, boolean readable) {}

  private static final ClassCache<Members> MEMBERS =
      new ClassCache<>() {
        @Override
        protected Members compute(Class<?> type) {
          return membersOf(type);
        }
      };

  private JdkExceptionState() {}

  /** Declares the view of an exception complete, if all of this state can be read. */
  static ViewImpl complete(ViewImpl view, Throwable thrown) {
    Members fields = MEMBERS.get(thrown.getClass());
    if (fields.accessors.isEmpty() && fields.publicFields.isEmpty()) {
      return fields.readable ? view.complete() : view;
    }
    return fields.readable ? view.completeWith(() -> read(fields, thrown)) : view;
  }

  private static ViewImpl read(Members fields, Throwable thrown) {
    ViewImpl state = ViewImpl.FIELDS;
    for (Field field : fields.publicFields) {
      state = state.withField(field.getName(), LibraryReflection.attempt(() -> field.get(thrown)));
    }
    for (Method accessor : fields.accessors) {
      Object value = LibraryReflection.attempt(() -> LibraryReflection.invoke(accessor, thrown));
      state = state.withField(accessor.getName() + "()", value);
    }
    return state;
  }

  private static Members membersOf(Class<?> type) {
    // An accessor that a subclass overrides is not called. The subclass's own fields are shown.
    List<Method> accessors = new ArrayList<>();
    for (Method method : JdkClasses.ancestorOf(type).getMethods()) {
      if (isAccessor(method)) {
        accessors.add(method);
      }
    }
    List<Field> publicFields = new ArrayList<>();
    boolean readable = true;
    for (Field field : JdkFields.of(type)) {
      Class<?> owner = field.getDeclaringClass();
      if (Modifier.isPublic(field.getModifiers()) && JdkClasses.isPublicApi(owner)) {
        publicFields.add(field);
      } else if (owner != Throwable.class
          && !Modifier.isTransient(field.getModifiers())
          && !Throwable.class.isAssignableFrom(field.getType())) {
        readable &= accessors.stream().anyMatch(method -> method.getDeclaringClass() == owner);
      }
    }
    accessors.removeIf(method -> !JdkClasses.implementsItself(type, method.getName()));
    accessors.sort(Comparator.comparing(Method::getName));
    return new Members(accessors, publicFields, readable);
  }

  private static boolean isAccessor(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && !Modifier.isStatic(method.getModifiers())
        && Throwable.class.isAssignableFrom(owner)
        && JdkClasses.isPublicApi(owner)
        && !NOT_ACCESSORS.contains(method.getName())
        && !method.getName().equals("iterator");
  }
}
