package dev.vardump.junit.index;

import java.io.File;
import java.nio.file.Path;

/** The names of the index's files, in a class of their own so that a passing run loads no other. */
public final class IndexFiles {
  static final String PAGE = "index.html";
  static final String MARKDOWN = "failures.md";

  /** Holds the list of failures, and is empty when there are none. */
  static final String SAVED_LIST = ".launches/failures";

  private IndexFiles() {}

  /** Returns whether the directory may list failures, from this build or from an earlier one. */
  public static boolean mayListFailures(Path directory) {
    File saved = directory.resolve(SAVED_LIST).toFile();
    return saved.exists() ? saved.length() > 0 : directory.resolve(PAGE).toFile().isFile();
  }
}
