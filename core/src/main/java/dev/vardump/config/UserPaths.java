package dev.vardump.config;

import java.io.File;

/** Reads a path as people write one where no shell helps them. */
public final class UserPaths {
  private UserPaths() {}

  /** The absolute path, with a leading {@code ~/} standing for the home directory. */
  public static File file(String path) {
    boolean inHome = path.startsWith("~/") || path.startsWith("~\\");
    File file =
        inHome ? new File(System.getProperty("user.home"), path.substring(2)) : new File(path);
    return file.getAbsoluteFile();
  }
}
