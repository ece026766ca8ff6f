package dev.vardump.junit.assertion;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.Elements;
import dev.vardump.junit.thread.Deadline;
import dev.vardump.option.Option;
import dev.vardump.reflect.ClassOwnership;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Secrecy;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of one assertion message, so that two of them compare line by line.
 *
 * <p>The values share one Redactor. An assertion library asks for one value at a time, so a secret
 * is masked in the value that reveals it and in all later ones.
 */
public final class MessageValueFormatter {
  private static final Deadline OFF_TEST_THREAD = new Deadline(1_000, 10_000);

  private final Dumper dumper;
  private final CaptureRules rules;
  private final CaptureSession session;
  private final LookalikeValues lookalikes;

  /**
   * Starts a message.
   *
   * @param copiesContainers whether the library copies values into arrays and sets of its own
   */
  public MessageValueFormatter(Dumper dumper, boolean copiesContainers) {
    this.dumper = dumper;
    rules = offTestThread(() -> DumperAccess.rulesOf(dumper));
    session = new CaptureSession(rules);
    lookalikes = new LookalikeValues(copiesContainers);
  }

  /**
   * Does some of Vardump's work on another thread, where the test's static mocks do not see it. If
   * that fails, as it does for a value that the test has locked, the work is done on this thread.
   */
  public static <T> T offTestThread(Supplier<T> work) {
    try {
      return OFF_TEST_THREAD.call(work::get);
    } catch (ExecutionException | TimeoutException needsThisThread) {
      return work.get();
    }
  }

  /** Returns the dump of a value, with shared objects repeated and the platform's line breaks. */
  public String dump(@Nullable Object value) {
    return dump(value, dumper);
  }

  /** As {@link #dump(Object)}, with a dumper that has more filters than the message's own. */
  public String dump(@Nullable Object value, Dumper with) {
    return offTestThread(() -> render(value, DumperAccess.rulesOf(with)));
  }

  private String render(@Nullable Object value, CaptureRules with) {
    // A library's object keeps its short form, even when it is the subject of the assertion.
    boolean chosen =
        value == null
            || !ClassOwnership.isLibrary(
                value.getClass(), with.settings().get(Option.OWN_PACKAGES));
    Tree tree =
        session
            .capture(
                List.of(new RootValue(null, value, chosen)),
                with.with(CaptureRules.Purpose.ASSERTION))
            .get();
    if (value != null && isJdkContainer(value) && tree.value() instanceof Node.Branch container) {
      tree = withoutType(container, tree);
    }
    return TextRenderer.render(tree, with.settings().with(Option.INDEX, false), null)
        .replace("\n", System.lineSeparator());
  }

  /**
   * Whether the library can be left to write a value in its own way.
   *
   * @param isLibraryObject picks out the objects that only the library knows how to write
   */
  public boolean isPlain(Object value, Predicate<Object> isLibraryObject) {
    return offTestThread(() -> new PlainValues(rules, isLibraryObject).isPlain(value));
  }

  /** Collects the secrets of a value that is written later, or that the library writes itself. */
  public void collectSecrets(@Nullable Object value) {
    var unused =
        offTestThread(
            () -> {
              session.collect(null, value);
              return true;
            });
  }

  /** Whether an entry's key makes its value a secret. If so, the secret is collected. */
  public boolean collectIfSecret(Map.Entry<?, ?> entry) {
    Secrecy secrecy = rules.secretPolicy().ofKey(entry.getKey());
    if (secrecy == Secrecy.ALL && secrecy.masks(entry.getValue())) {
      session.addSecret(entry.getValue());
    } else {
      session.redactor().add(entry.getValue(), secrecy);
    }
    return secrecy.masks(entry.getValue());
  }

  /** Masks what the library wrote itself. */
  public String maskValue(String text) {
    return session.redactor().maskValue(text);
  }

  /**
   * Returns nothing, or a comment on how a value differs from an earlier one with the same text.
   */
  public String remarkOn(Object value, String text) {
    return maskValue(lookalikes.remarkOn(value, text, dumper));
  }

  /** Whether a value is an array, or a collection or map that runs no user code when it is read. */
  private static boolean isJdkContainer(Object value) {
    return value.getClass().isArray()
        || ((value instanceof Collection || value instanceof Map)
            && JdkClasses.owns(value.getClass()));
  }

  /**
   * Assertion libraries copy their arguments into lists of their own, so the type would mislead.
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
            root.metadata());
    List<Tree.Root> roots = List.of(new Tree.Root(null, tree.roots().get(0).path(), bare));
    return new Tree(roots, tree.branches(), tree.paths(), tree.ambiguous(), tree.limitsReached());
  }

  /** Returns a hash set of plain values as a sorted list, and any other value as it is. */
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
