package dev.vardump.capture;

import java.util.ArrayList;
import java.util.List;

/** What a capture came across that its tree does not keep, for a host that must know. */
public final class Survey {
  final List<Object> objects = new ArrayList<>();
  boolean customised;
  boolean libraryText;

  /** The objects that were met, outermost first. */
  public List<Object> objects() {
    return objects;
  }

  /** Whether a filter, a class's own description or an option hid or changed any field. */
  public boolean isCustomised() {
    return customised;
  }

  /** Whether an object was shown by its library's text, where JSON would show its fields. */
  public boolean hasLibraryText() {
    return libraryText;
  }
}
