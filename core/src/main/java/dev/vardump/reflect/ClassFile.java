package dev.vardump.reflect;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members and secret annotations that a class file declares. Reflection is not enough: it
 * cannot see an annotation that is not retained at run time, may initialise an enum while it reads
 * one that is, and refuses all of a class's fields when the type of one is missing.
 */
public final class ClassFile {
  /** A field that some code reads, or a method that it calls. */
  record Use(boolean isField, String owner, String name) {}

  record Declared(int modifiers, String name, String descriptor) {}

  private static final int MAGIC = 0xcafebabe;
  private static final int GETFIELD = 0xb4;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKESTATIC = 0xb8;
  private static final int FIELD_REFERENCE = 9;
  private static final int METHOD_REFERENCE = 10;

  final List<Declared> fields = new ArrayList<>();

  /** Each method's name and descriptor, in declared order. */
  public final List<String> methods = new ArrayList<>();

  /** The fields, record components and methods that are marked secret. */
  final Set<String> secretMembers = new HashSet<>();

  boolean secretClass;

  private ByteBuffer in;
  private int[] pool = new int[0];

  /** The fields and methods that each method uses, by its name; null if they were not asked for. */
  private final @Nullable Map<String, List<Use>> uses;

  private ClassFile(byte[] bytes, @Nullable Map<String, List<Use>> uses) {
    this.uses = uses;
    in = ByteBuffer.wrap(bytes);
  }

  /** Returns null for a generated class, and for a class whose file cannot be read. */
  static @Nullable ClassFile of(Class<?> type) {
    return read(type, null);
  }

  /**
   * Adds the fields and methods that each of the class's methods uses to the list under its name.
   */
  static void usesIn(Class<?> type, Map<String, List<Use>> uses) {
    read(type, uses);
  }

  private static @Nullable ClassFile read(Class<?> type, @Nullable Map<String, List<Use>> uses) {
    try (InputStream stream = type.isHidden() ? null : open(type)) {
      if (stream == null) {
        return null;
      }
      ClassFile file = new ClassFile(stream.readAllBytes(), uses);
      file.parse();
      // The result is cached with the class, so the bytes are released.
      file.in = ByteBuffer.allocate(0);
      file.pool = new int[0];
      return file;
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  /** Asks the module first, since a loader would search all of the JDK's before its own path. */
  private static @Nullable InputStream open(Class<?> type) throws IOException {
    String resource = "/" + type.getName().replace('.', '/') + ".class";
    InputStream stream = type.getModule().getResourceAsStream(resource);
    return stream != null ? stream : type.getResourceAsStream(resource);
  }

  private void parse() throws IOException {
    if (in.getInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    skip(4);
    readPool();
    skip(6);
    skip(2 * u2());
    for (int left = u2(); left > 0; left--) {
      Declared field = new Declared(u2(), utf8(u2()), utf8(u2()));
      fields.add(field);
      member(field.name);
    }
    for (int left = u2(); left > 0; left--) {
      skip(2);
      String name = utf8(u2());
      methods.add(name + utf8(u2()));
      member(name);
    }
    secretClass = attributesMarkSecret("");
  }

  private int u2At(int position) {
    return Short.toUnsignedInt(in.getShort(position));
  }

  private void readPool() throws IOException {
    pool = new int[u2()];
    for (int index = 1; index < pool.length; ) {
      int tag = in.get();
      pool[index] = in.position();
      index += tag == 5 || tag == 6 ? 2 : 1;
      skip(
          switch (tag) {
            case 1 -> u2();
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 3, 4, 9, 10, 11, 12, 17, 18 -> 4;
            case 5, 6 -> 8;
            default -> throw new IOException("unknown constant");
          });
    }
  }

  private void member(String name) throws IOException {
    if (attributesMarkSecret(name)) {
      secretMembers.add(name);
    }
  }

  private boolean attributesMarkSecret(String member) throws IOException {
    boolean secret = false;
    for (int left = u2(); left > 0; left--) {
      String name = utf8(u2());
      int length = in.getInt();
      int end = in.position() + length;
      switch (name) {
        case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations" -> {
          for (int count = u2(); count > 0; count--) {
            secret |= annotationMarksSecret();
          }
        }
        case "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations" -> {
          // 0x13 is the target of an annotation on a field's type; other targets are of no use.
          for (int count = u2(); count > 0 && in.get() == 0x13; count--) {
            skip(2 * Byte.toUnsignedInt(in.get()));
            secret |= annotationMarksSecret();
          }
        }
        case "Code" -> {
          if (uses != null) {
            scanCode(member, uses);
          }
        }
        case "Record" -> {
          for (int count = u2(); count > 0; count--) {
            String component = utf8(u2());
            skip(2);
            member(component);
          }
        }
        default -> {}
      }
      in.position(end);
    }
    return secret;
  }

  /**
   * Scans for opcodes without decoding instructions. An operand that looks like one only adds a
   * spurious use.
   */
  private void scanCode(String method, Map<String, List<Use>> all) throws IOException {
    // A lambda's body counts as part of the method that contains it.
    String host = method.startsWith("lambda$") ? method.split("\\$", -1)[1] : method;
    List<Use> found = all.computeIfAbsent(host, name -> new ArrayList<>());
    skip(4);
    int length = in.getInt();
    for (int at = in.position(); at + 2 < in.position() + length; at++) {
      int opcode = Byte.toUnsignedInt(in.get(at));
      int wanted =
          opcode == GETFIELD
              ? FIELD_REFERENCE
              : opcode >= INVOKEVIRTUAL && opcode <= INVOKESTATIC ? METHOD_REFERENCE : 0;
      int entry = wanted == 0 || u2At(at + 1) >= pool.length ? 0 : pool[u2At(at + 1)];
      if (entry > 0 && in.get(entry - 1) == wanted) {
        found.add(
            new Use(
                opcode == GETFIELD,
                utf8(u2At(pool[u2At(entry)])).replace('/', '.'),
                utf8(u2At(pool[u2At(entry + 2)]))));
      }
    }
  }

  private boolean annotationMarksSecret() throws IOException {
    String descriptor = utf8(u2());
    for (int pairs = u2(); pairs > 0; pairs--) {
      skip(2);
      skipValue();
    }
    return SecretAnnotations.isSecretAnnotation(descriptor.substring(1, descriptor.length() - 1));
  }

  private void skipValue() throws IOException {
    switch (in.get()) {
      case 'e' -> skip(4);
      case '@' -> annotationMarksSecret();
      case '[' -> {
        for (int count = u2(); count > 0; count--) {
          skipValue();
        }
      }
      default -> skip(2);
    }
  }

  private String utf8(int index) throws IOException {
    int start = pool[index];
    return new DataInputStream(new ByteArrayInputStream(in.array(), start, in.limit() - start))
        .readUTF();
  }

  private int u2() {
    return Short.toUnsignedInt(in.getShort());
  }

  private void skip(int bytes) {
    in.position(in.position() + bytes);
  }
}
