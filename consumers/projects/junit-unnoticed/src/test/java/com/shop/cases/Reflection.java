package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class Reflection {
  /** It has the class initialized before any extension is called. */
  @RegisterExtension static final Extension EARLY = new Extension() {};

  static {
    System.setProperty("reflection.initialized", "true");
  }

  final Exception madeInField = new Exception();

  public static final class Greeter implements Supplier<String>, Serializable {
    @Override
    public String get() {
      return String.valueOf(Integer.parseInt("7"));
    }
  }

  static final class Recording extends ClassLoader {
    final List<String> asked = new ArrayList<>();

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      asked.add(name);
      if (!name.equals(Greeter.class.getName())) {
        return super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException unreadable) {
        throw new ClassNotFoundException(name, unreadable);
      }
    }
  }

  @Test
  void anExceptionMadeInAFieldKnowsItsLine() {
    assertEquals("Reflection.java", madeInField.getStackTrace()[0].getFileName());
  }

  @Test
  void itsOwnClassLoaderIsAskedForNothingElse() throws ReflectiveOperationException {
    Recording loader = new Recording();
    Object greeter = loader.loadClass(Greeter.class.getName()).getConstructor().newInstance();
    assertEquals("7", ((Supplier<?>) greeter).get());
    assertFalse(loader.asked.toString().contains("vardump"));
  }

  @Test
  void aStackOverflowIsItsOwn() {
    StackOverflowError error = assertThrows(StackOverflowError.class, () -> descend(0));
    assertEquals("descend", error.getStackTrace()[0].getMethodName());
  }

  private int descend(int depth) {
    synchronized (this) {
      int below = descend(depth + 1);
      return below + 1;
    }
  }

  @Test
  void operandsRunOnceAndInOrder() {
    List<Integer> order = new ArrayList<>();
    int[] counts = {0, 0};
    int i = 0;
    assertTrue(order.add(i++) && (counts[i--] += 2) > 1 || order.add(9));
    assertEquals("[0] 0 2", order + " " + i + " " + counts[1]);
  }

  /** Its message is compared with the one from a run without the extension. */
  @Test
  void failsWithWhatItCanSeeOfItself() {
    String[] names = {null};
    NullPointerException thrown =
        assertThrows(
            NullPointerException.class, () -> List.of(names.length).get(names[0].length()));
    fail(
        List.of(
                thrown.getMessage(),
                thrown.getStackTrace()[0],
                Reflection.class.getDeclaredMethods().length,
                Reflection.class.getDeclaredFields().length,
                ObjectStreamClass.lookup(Greeter.class).getSerialVersionUID())
            .toString());
  }
}
