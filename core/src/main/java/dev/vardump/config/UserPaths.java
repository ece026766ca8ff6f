package dev.vardump.config;

import java.io.File;

/** Resolves paths from configuration, where no shell has expanded them. */
public final class UserPaths {
  private UserPaths() {}

  /** Returns the absolute path, with a leading {@code ~/} expanded to the home directory. */
  public static File file(String path) {
    boolean inHome = path.startsWith("~/") || path.startsWith("~\\");
    File file =
        inHome ? new File(System.getProperty("user.home"), path.substring(2)) : new File(path);
    return file.getAbsoluteFile();
  }
}
