package dev.vardump.reflect;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a class file declares. Reflection cannot see an annotation that is not retained
 * at run time, may initialise an enum while it reads one that is, and refuses all of a class's
 * fields when the type of one is missing.
 */
public final class ClassFile {
  record Declared(int modifiers, String name, String descriptor) {}

  private static final int MAGIC = 0xcafebabe;

  final List<Declared> fields = new ArrayList<>();

  /** Each method's name and descriptor, in declared order. */
  public final List<String> methods = new ArrayList<>();

  /** The fields, record components and methods that are marked secret. */
  final Set<String> secretMembers = new HashSet<>();

  boolean secretClass;

  private final ByteBuffer in;
  private int[] pool = new int[0];

  private ClassFile(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  /** Null for a class that was generated, or whose file cannot be read. */
  public static @Nullable ClassFile of(Class<?> type) {
    try (InputStream stream = type.isHidden() ? null : open(type)) {
      if (stream == null) {
        return null;
      }
      ClassFile file = new ClassFile(stream.readAllBytes());
      file.parse();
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

  static boolean marksSecret(String annotationName) {
    int start =
        Math.max(
            annotationName.lastIndexOf('$'), annotationName.replace('/', '.').lastIndexOf('.'));
    String name = annotationName.substring(start + 1);
    return name.equals("Secret") || name.equals("Sensitive") || name.equals("Redacted");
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
    secretClass = attributesMarkSecret();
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
    if (attributesMarkSecret()) {
      secretMembers.add(name);
    }
  }

  private boolean attributesMarkSecret() throws IOException {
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

  private boolean annotationMarksSecret() throws IOException {
    String descriptor = utf8(u2());
    for (int pairs = u2(); pairs > 0; pairs--) {
      skip(2);
      skipValue();
    }
    return marksSecret(descriptor.substring(1, descriptor.length() - 1));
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
