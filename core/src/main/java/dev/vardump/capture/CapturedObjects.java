package dev.vardump.capture;

import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a capture came across that its tree does not keep, for a host or a diff that must know. */
public final class CapturedObjects {
  final List<Object> objects = new ArrayList<>();
  final List<@Nullable Object> subjects = new ArrayList<>();
  final Map<Integer, IncompleteView> viewed = new HashMap<>();
  final Map<Integer, List<?>> numbers = new HashMap<>();
  boolean customised;
  boolean libraryText;

  /** The objects that were met, outermost first. */
  public List<Object> objects() {
    return objects;
  }

  /** The object that a branch was read from, if it was read from one. */
  public @Nullable Object subjectOf(Node.Branch branch) {
    return subjects.get(branch.id());
  }

  /** What is known of a branch of the kind {@code VIEWED}. */
  public IncompleteView viewedAs(Node.Branch branch) {
    return Objects.requireNonNull(viewed.get(branch.id()));
  }

  /** Returns all the items of a long sequence of numbers, of which the branch has only a few. */
  public @Nullable List<?> numbersOf(Node.Branch branch) {
    return numbers.isEmpty() ? null : numbers.get(branch.id());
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
