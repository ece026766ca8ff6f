package dev.vardump.junit.assertj;

import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that depends on the names of AssertJ's internal classes and on the wording of its
 * messages. AssertJ does not tell a representation which message is asking, and its errors do not
 * say how they compared.
 *
 * <p>Where AssertJ has changed, each method returns false: values are then dumped without special
 * treatment, and the report has no Differences. This class loads without AssertJ.
 */
public final class AssertJInternals {
  private static final String ERROR_PACKAGE = "org.assertj.core.error.";
  private static final String RECURSIVE = "when recursively comparing field by field, but found";
  private static final String CONFIGURATION = "The recursive comparison was performed with";

  private static final List<String> OWN_CLASSES =
      List.of(
          AssertJInternals.class.getName(),
          "dev.vardump.junit.assertj.PerTestRepresentation",
          "dev.vardump.assertj.DumpRepresentation",
          "dev.vardump.assertj.ValueFormatter");

  /** Parts of the names of the methods that go on after their lambda has failed. */
  private static final List<String> TRYING_METHODS =
      List.of(
          "nySatisf",
          "oneSatisf",
          "atisfiesAnyOf",
          "atisfiesOnlyOnce",
          "atisfiesExactlyInAnyOrder",
          "filteredOnAssertions",
          "byPassingAssertions");

  /** The starts of the lines that describe a recursive comparison which compares every field. */
  private static final List<String> DEFAULT_RULES =
      List.of(
          "- no equals methods were used",
          "- no overridden equals methods were used",
          "- these types were compared with the following comparators",
          "- java.lang.Double -> DoubleComparator[precision=1.0E-15]",
          "- java.lang.Float -> FloatComparator[precision=1.0E-6]",
          "- java.nio.file.Path -> lexicographic comparator",
          "- actual and expected objects and their fields were",
          "- the introspection strategy used was: DefaultRecursiveComparison");

  private static final List<String> IN_ORDER =
      List.of("(and in same order)", "but not in the same order");
  private static final List<String> EXACT_TEXT =
      List.of("Expecting message to be:", "Expecting actual's toString() to return:");

  private AssertJInternals() {}

  /**
   * Whether this thread is only trying an assertion, as {@code anySatisfy} and Awaitility do. A
   * message is built for each miss, in tests that pass too, and their values must not be read.
   */
  public static boolean isTryingAssertion() {
    return StackWalker.getInstance().walk(frames -> isTrying(belowVardump(frames).iterator()));
  }

  private static boolean isTrying(Iterator<StackFrame> frames) {
    // A method's own message, for when every try has missed, comes before any of the user's code.
    boolean inUserCode = false;
    while (frames.hasNext()) {
      StackFrame frame = frames.next();
      String type = frame.getClassName();
      if (type.startsWith("org.junit.platform.")) {
        return false;
      } else if (type.startsWith("org.awaitility.")
          || type.startsWith("org.assertj.core.api.Assumptions")) {
        return true;
      } else if (!type.startsWith("org.assertj.")) {
        inUserCode |= !type.startsWith("java.") && !OWN_CLASSES.contains(type);
      } else if (inUserCode && TRYING_METHODS.stream().anyMatch(frame.getMethodName()::contains)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the project has neither set a representation nor registered one as a service. */
  static boolean isDefaultRepresentation(Object representation) {
    // The default is a composite, whose name lists whatever the project has registered.
    return representation
            .getClass()
            .getName()
            .equals("org.assertj.core.presentation.CompositeRepresentation")
        && representation.toString().equals("StandardRepresentation");
  }

  /** Whether the caller indents only a value's first line, as most messages but isEqualTo's do. */
  public static boolean callerIndentsFirstLineOnly() {
    return isCalledBy("MessageFormatter");
  }

  /** Whether the caller is writing {@code key=value (expected: other)}. */
  public static boolean callerWritesEntryDifference() {
    return isCalledBy("ShouldContainEntries");
  }

  /** Whether the assertion used {@code compareTo}, although its message is that of isEqualTo. */
  public static boolean callerUsesCompareTo() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                belowVardump(frames)
                    .takeWhile(frame -> frame.getClassName().startsWith("org.assertj."))
                    .anyMatch(frame -> frame.getMethodName().equals("assertEqualByComparison")));
  }

  private static boolean isCalledBy(String simpleName) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                belowVardump(frames)
                    .limit(1)
                    .anyMatch(frame -> frame.getClassName().equals(ERROR_PACKAGE + simpleName)));
  }

  private static Stream<StackFrame> belowVardump(Stream<StackFrame> frames) {
    return frames.dropWhile(frame -> OWN_CLASSES.contains(frame.getClassName()));
  }

  /** Whether a message is in AssertJ's style. Its errors' stack traces have none of its frames. */
  public static boolean isComparisonMessage(String message) {
    return isEqualToMessage(message) || message.contains("\nExpecting ");
  }

  /**
   * Whether a message is {@code isEqualTo}'s, whose error holds texts in place of the two sides.
   */
  public static boolean isEqualToMessage(String message) {
    return message.contains("\nexpected: ") && message.contains("\n but was: ");
  }

  /** Whether a message is {@code containsExactly}'s. */
  private static boolean isInOrderMessage(String message) {
    return IN_ORDER.stream().anyMatch(message::contains);
  }

  /**
   * Whether a message says that its two sides had to be equal, with no comparator of the user's.
   */
  public static boolean testsPlainEquality(String message) {
    return (isEqualToMessage(message)
            || isInOrderMessage(message)
            || EXACT_TEXT.stream().anyMatch(message::contains))
        && !message.contains("\nwhen comparing ");
  }

  /** Whether a message is that of a recursive comparison of these two texts, with default rules. */
  public static boolean comparesEveryField(String message, String actual, String expected) {
    int rules = message.lastIndexOf(CONFIGURATION);
    return rules >= 0
        && message.contains(
            "  %s%nto be equal to:%n  %s%n%s".formatted(actual, expected, RECURSIVE))
        && message
            .substring(rules)
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("- "))
            .allMatch(line -> DEFAULT_RULES.stream().anyMatch(line::startsWith));
  }

  /** Whether a message says that code which should have thrown did not. */
  public static boolean saysNothingWasThrown(String message) {
    return message.contains("Expecting code to raise a throwable");
  }
}
