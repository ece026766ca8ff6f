package dev.vardump.inspect;

import dev.vardump.builtin.FieldsFilter;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassFile;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Adds an object's supertypes and methods to its view, as the {@code class.*} options ask. */
public final class ClassDescriptions {
  private final Settings settings;

  /** A class is described once in a dump, at its first object. */
  private final Set<Class<?>> described = new HashSet<>();

  public ClassDescriptions(Settings settings) {
    this.settings = settings;
  }

  public ViewImpl addTo(ViewImpl view, Class<?> type) {
    if (!described.add(type)) {
      return view;
    }
    ViewImpl result = FieldsFilter.CLOSED.equals(view) ? ViewImpl.FIELDS : view;
    if (settings.get(Option.CLASS_PARENTS)) {
      result = result.withField("(parents)", names(parents(type)));
    }
    if (settings.get(Option.CLASS_LINEAR_ISA)) {
      result = result.withField("(ancestry)", names(ancestry(type)));
    }
    if (!settings.is(Option.CLASS_SHOW_METHODS, "none")) {
      result =
          result.withField(
              "(methods)",
              LibraryReflection.attempt(
                  () -> signatures(declared(type, settings.get(Option.CLASS_SHOW_METHODS)))));
    }
    if (!settings.is(Option.CLASS_INHERITED, "none")) {
      result = result.withField("(inherited)", LibraryReflection.attempt(() -> inherited(type)));
    }
    return result;
  }

  private static List<Class<?>> parents(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(0, type.getSuperclass());
    }
    return parents;
  }

  /** Returns the class, its superclasses and then their interfaces, in method resolution order. */
  private static List<Class<?>> ancestry(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      all.add(each);
    }
    for (int next = 0; next < all.size(); next++) {
      for (Class<?> implemented : all.get(next).getInterfaces()) {
        if (!all.contains(implemented)) {
          all.add(implemented);
        }
      }
    }
    return all;
  }

  private static ViewImpl names(List<Class<?>> types) {
    return ViewImpl.items(types.stream().map(type -> ViewImpl.text(nameOf(type))).toList());
  }

  private static String nameOf(Class<?> type) {
    return JdkClasses.owns(type) && !type.isAnonymousClass()
        ? type.getSimpleName()
        : TypeName.of(type).simple();
  }

  /**
   * Returns the declared methods of a visibility, where "private" means everything that is not
   * public.
   */
  private List<Method> declared(Class<?> type, String visibility) {
    Comparator<Method> order =
        Comparator.comparing(Method::getName).thenComparing(ClassDescriptions::parameters);
    ClassFile file = settings.get(Option.CLASS_SORT_METHODS) ? null : ClassInfo.of(type).file();
    if (file != null) {
      order =
          Comparator.comparingInt(
              method ->
                  file.methods.indexOf(
                      method.getName()
                          + MethodType.methodType(
                                  method.getReturnType(), method.getParameterTypes())
                              .descriptorString()));
    }
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .filter(
            method ->
                visibility.equals("all")
                    || Modifier.isPublic(method.getModifiers()) == visibility.equals("public"))
        .sorted(order)
        .toList();
  }

  private ViewImpl inherited(Class<?> type) {
    Set<String> overridden = new HashSet<>();
    ViewImpl byClass = ViewImpl.FIELDS;
    StringJoiner oneLine = new StringJoiner(", ");
    for (Class<?> ancestor : ancestry(type)) {
      List<Method> methods =
          new ArrayList<>(declared(ancestor, settings.get(Option.CLASS_INHERITED)));
      methods.removeIf(
          method ->
              overridden.contains(method.getName() + parameters(method))
                  || (ancestor.isInterface() && !method.isDefault()));
      Arrays.stream(ancestor.getDeclaredMethods())
          .forEach(method -> overridden.add(method.getName() + parameters(method)));
      if (ancestor != type
          && !methods.isEmpty()
          && (ancestor != Object.class || settings.get(Option.CLASS_UNIVERSAL))) {
        // The label is a class's name, so it must not mask the methods of a class called Token.
        byClass =
            byClass.with(
                new FieldValue(
                    new FieldInfo("", nameOf(ancestor), TypeName.NONE, Secrecy.NONE, false, false),
                    signatures(methods)));
        methods.forEach(
            method -> oneLine.add(nameOf(ancestor) + "." + method.getName() + parameters(method)));
      }
    }
    return settings.is(Option.CLASS_FORMAT_INHERITANCE, "lines") || oneLine.length() == 0
        ? byClass
        : ViewImpl.text(oneLine.toString());
  }

  private static ViewImpl signatures(List<Method> methods) {
    return ViewImpl.items(
        methods.stream()
            .map(
                method ->
                    ViewImpl.text(
                        declaration(
                            method.getModifiers() & ~Modifier.TRANSIENT,
                            method.getReturnType(),
                            method.getName() + parameters(method))))
            .toList());
  }

  static String declaration(int modifiers, Class<?> type, String name) {
    return (Modifier.toString(modifiers) + " " + nameOf(type) + " " + name).strip();
  }

  private static String parameters(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(ClassDescriptions::nameOf)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
