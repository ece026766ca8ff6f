package io.quarkus.fake;

import java.io.IOException;
import java.io.InputStream;

/**
 * Loads its own copies of the tests and of Vardump, and shares the rest, as Quarkus's loader does.
 */
public class ChildFirstLoader extends ClassLoader {
  public ChildFirstLoader() {
    super(ChildFirstLoader.class.getClassLoader());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    } else if (!name.startsWith("com.shop.") && !name.startsWith("dev.vardump.")) {
      return super.loadClass(name, resolve);
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }
}
