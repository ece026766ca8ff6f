package dev.vardump.reflect;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Finds the fields that one class declares, and which of them are marked secret. */
final class DeclaredFields {
  private static final int SYNTHETIC = 0x1000;

  private final Class<?> owner;

  /** The class of the objects being read, which may be a subclass of the owner. */
  private final ClassInfo holder;

  /** Whether the class's module denies Vardump access to any instance field. */
  boolean closed;

  final List<FieldReader> readers = new ArrayList<>();

  DeclaredFields(Class<?> owner, ClassInfo holder) {
    this.owner = owner;
    this.holder = holder;
    ClassFile file = ClassInfo.of(owner).file();
    try {
      for (Field field : owner.getDeclaredFields()) {
        add(field);
      }
    } catch (LinkageError missing) {
      if (file == null) {
        readers.add(
            new FieldReader(
                FieldInfo.named("(fields)"),
                Object.class,
                false,
                null,
                null,
                ViewImpl.failure(missing)));
      } else {
        for (ClassFile.Declared field : file.fields) {
          add(field);
        }
      }
    }
  }

  private void add(Field field) {
    if (field.trySetAccessible()) {
      FieldInfo slot =
          slot(field.getName(), field.getModifiers(), CacheFields.mayBeCache(field, holder));
      readers.add(new FieldReader(slot, field.getType(), field.isSynthetic(), field, null, null));
    } else {
      closed |= !Modifier.isStatic(field.getModifiers());
    }
  }

  private void add(ClassFile.Declared field) {
    FieldInfo slot = slot(field.name(), field.modifiers(), false);
    boolean synthetic = (field.modifiers() & SYNTHETIC) != 0;
    try {
      Class<?> type =
          MethodType.fromMethodDescriptorString("()" + field.descriptor(), owner.getClassLoader())
              .returnType();
      DeclaredFields.class.getModule().addReads(owner.getModule());
      MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
      MethodHandle handle =
          slot.isStatic()
              ? lookup.findStaticGetter(owner, field.name(), type)
              : lookup.findGetter(owner, field.name(), type);
      readers.add(new FieldReader(slot, type, synthetic, null, handle, null));
    } catch (TypeNotPresentException | LinkageError missing) {
      String type = field.descriptor().replaceAll("^\\[*L|;$", "").replace('/', '.');
      ViewImpl placeholder = ViewImpl.unread("type missing: " + type);
      readers.add(new FieldReader(slot, Object.class, synthetic, null, null, placeholder));
    } catch (ReflectiveOperationException notOpen) {
      closed = true;
    }
  }

  private FieldInfo slot(String name, int modifiers, boolean mayCache) {
    boolean marked = holder.secretAnnotations().isMarked(name, propertyName(name));
    Secrecy secrecy =
        marked ? Secrecy.ALL : SecretNames.of(propertyName(name)).or(secrecyOfValue(name));
    return new FieldInfo(
        name,
        propertyName(name),
        TypeName.of(owner),
        secrecy,
        Modifier.isFinal(modifiers),
        Modifier.isStatic(modifiers),
        mayCache);
  }

  /**
   * A field named {@code value} is secret if its class has a name like {@code Cookie} or {@code
   * ApiKey}.
   */
  private Secrecy secrecyOfValue(String field) {
    String type = TypeName.of(owner).simple();
    boolean secret =
        field.equals("value")
            && (type.endsWith("Cookie")
                || (!type.endsWith("Token") && SecretNames.of(type) == Secrecy.ALL));
    return secret ? Secrecy.TEXT : Secrecy.NONE;
  }

  /** Kotlin keeps a delegated property in a field with a longer name. */
  private static String propertyName(String field) {
    return field.endsWith("$delegate") ? field.substring(0, field.lastIndexOf('$')) : field;
  }
}
