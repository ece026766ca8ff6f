package dev.vardump.junit.assertion;

import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.Elements;
import dev.vardump.option.Option;
import dev.vardump.reflect.ClassOwnership;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the values in an assertion's message, so that two of them compare line by line. */
public final class AssertionText {
  private final Dumper dumper;

  public AssertionText(Dumper dumper) {
    this.dumper = dumper;
  }

  /** The dump of a value, with shared objects repeated and the platform's line breaks. */
  public String of(@Nullable Object value) {
    CaptureRules rules = DumperAccess.rulesOf(dumper).with(CaptureRules.Purpose.ASSERTION);
    // An assertion on a library's client is no request to see how it is wired.
    boolean chosen =
        value == null
            || !ClassOwnership.isLibrary(
                value.getClass(), rules.settings().get(Option.OWN_PACKAGES));
    Tree tree = Capture.of(List.of(new RootValue(null, value, chosen)), rules);
    if (value != null && isJdkContainer(value) && tree.value() instanceof Node.Branch container) {
      tree = withoutType(container, tree);
    }
    return TextRenderer.render(tree, rules.settings().with(Option.INDEX, false), null)
        .replace("\n", System.lineSeparator());
  }

  /** An array, or a collection or map that runs none of the user's code when it is read. */
  static boolean isJdkContainer(Object value) {
    return value.getClass().isArray()
        || ((value instanceof Collection || value instanceof Map)
            && JdkClasses.owns(value.getClass()));
  }

  /**
   * Assertion libraries copy what they are given into lists of their own, so the class misleads.
   */
  private static Tree withoutType(Node.Branch root, Tree tree) {
    Node bare =
        new Node.Branch(
            root.id(),
            root.kind(),
            TypeName.NONE,
            root.size(),
            root.children(),
            root.references(),
            root.notes());
    List<Tree.Root> roots = List.of(new Tree.Root(null, tree.roots().get(0).route(), bare));
    return new Tree(roots, tree.branches(), tree.routes(), tree.ambiguous(), tree.cuts());
  }

  /** A hash set of plain values as a sorted list, and any other value as it is. */
  public static Object inStableOrder(Object plain) {
    if (!(plain instanceof Collection<?> items && isJdkContainer(items))
        || !Elements.of(items).hashed()) {
      return plain;
    }
    List<@Nullable Object> sorted = new ArrayList<>(items);
    try {
      sorted.sort(null);
    } catch (ClassCastException | NullPointerException noNaturalOrder) {
      sorted.sort(Comparator.comparing(String::valueOf));
    }
    return sorted;
  }
}
