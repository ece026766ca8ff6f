package dev.vardump.reflect;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The readable fields of a class and its superclasses, in declared order, a superclass's first. */
public final class FieldLayout {
  public final List<FieldReader> instance = new ArrayList<>();
  public final List<FieldReader> statics = new ArrayList<>();

  /** The fields that the compiler added, such as an inner class's outer instance. */
  public final List<FieldReader> synthetic = new ArrayList<>();

  /**
   * The variables that an anonymous or local class captured, and its outer instance if the class
   * reads it.
   */
  public final List<FieldReader> captured = new ArrayList<>();

  /** The outer instances that other inner classes read. */
  public final List<FieldReader> outer = new ArrayList<>();

  /**
   * The view that the fields are added to. It says so if a JDK superclass has state that cannot be
   * read.
   */
  public final ViewImpl base;

  /**
   * Advice on opening the module that denies access to some fields; null if all fields are
   * readable.
   */
  public @Nullable String opens;

  FieldLayout(ClassInfo classInfo) {
    Class<?> type = classInfo.type();
    Set<String> names = new HashSet<>();
    for (Class<?> each = type;
        each != null && !JdkClasses.owns(each);
        each = each.getSuperclass()) {
      DeclaredFields declared = new DeclaredFields(each, classInfo);
      for (int i = declared.readers.size() - 1; i >= 0; i--) {
        FieldReader reader = declared.readers.get(i);
        FieldInfo slot = reader.info();
        boolean shadowed = !names.add(slot.name());
        listFor(reader)
            .add(0, shadowed ? reader.labelled(slot.owner().simple() + "." + slot.name()) : reader);
      }
      noteCaptured(each, declared.readers);
      if (declared.closed) {
        opens = opensFor(each);
      }
    }
    Class<?> jdk = JdkClasses.ancestorOf(type);
    base =
        JdkFields.holdState(jdk)
            ? ViewImpl.unread(TypeName.of(jdk).simple() + " part not read")
            : ViewImpl.FIELDS;
  }

  private void noteCaptured(Class<?> type, List<FieldReader> readers) {
    for (FieldReader reader : readers) {
      String name = reader.synthetic() && !reader.info().isStatic() ? reader.info().name() : "";
      if (name.startsWith("this$")) {
        if (isRead(name, type)) {
          (isLocal(type) ? captured : outer).add(reader.as(FieldInfo.named("this")));
        }
      } else if (name.startsWith("val$")
          || (name.startsWith("$") && !name.startsWith("$$") && isLocal(type))) {
        // Java names a captured variable val$x, and Kotlin names it $x.
        captured.add(reader.as(FieldInfo.named(name.substring(name.indexOf('$') + 1))));
      }
    }
  }

  /**
   * Returns whether the class's code reads the field. An inner class may never use its outer
   * instance.
   */
  private static boolean isRead(String field, Class<?> type) {
    Map<String, List<ClassFile.Use>> code = new HashMap<>();
    ClassFile.usesIn(type, code);
    return code.values().stream()
        .flatMap(List::stream)
        .anyMatch(use -> use.isField() && use.name().equals(field));
  }

  private static boolean isLocal(Class<?> type) {
    try {
      return type.isAnonymousClass() || type.isLocalClass();
    } catch (LinkageError enclosingClassIsMissing) {
      return false;
    }
  }

  private List<FieldReader> listFor(FieldReader reader) {
    // Hibernate and Spring add their bookkeeping without marking it synthetic.
    String name = reader.info().name();
    if (reader.synthetic() || name.startsWith("$$") || name.startsWith("CGLIB$")) {
      return synthetic;
    }
    return reader.info().isStatic() ? statics : instance;
  }

  private static String opensFor(Class<?> type) {
    Module vardump = FieldLayout.class.getModule();
    String module = type.getModule().getName();
    String opened = type.getPackageName();
    return vardump.isNamed()
        ? "add \"opens " + opened + " to " + vardump.getName() + ";\" to module " + module
        : "add \"opens "
            + opened
            + ";\" to module "
            + module
            + ", or run with --add-opens "
            + module
            + "/"
            + opened
            + "=ALL-UNNAMED";
  }
}
