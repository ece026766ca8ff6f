package dev.vardump.junit.record;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method that has been given call probes. Its probes pass only numbers and values, and this says
 * what they stand for.
 *
 * @param lines the line number that each line bit stands for
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ProbedMethod(
    Owner owner,
    String name,
    String descriptor,
    Set<RecordedMethod.Trait> traits,
    List<Slot> parameters,
    int[] lines,
    List<Exit> exits) {

  /** The class that declares a method. */
  public record Owner(
      String className, @Nullable String sourceFile, WeakReference<@Nullable ClassLoader> loader) {}

  /**
   * The receiver, a parameter or a local variable.
   *
   * @param name empty if it is unknown
   * @param sort the first letter of its descriptor
   * @param parameter the index of the parameter if the method never assigns to it, or else one of
   *     the constants
   */
  public record Slot(String name, char sort, int parameter) {
    public static final int VARIABLE = -1;
    public static final int RECEIVER = -2;
  }

  /**
   * A place where the method returns or throws.
   *
   * @param line 0 for an exception handler, which serves several lines
   * @param hasResult whether the probe adds a returned value first
   * @param lineWords how many further words of line bits it adds next, the highest first
   * @param slots what it adds last
   */
  public record Exit(int line, boolean hasResult, int lineWords, List<Slot> slots) {
    int firstSlotIndex() {
      return (hasResult ? 1 : 0) + lineWords;
    }
  }

  private static volatile ProbedMethod[] all = new ProbedMethod[1024];
  private static int count;

  /** Returns a new id, for the probes to pass. Call {@link #register} before they run. */
  public static synchronized int nextId() {
    if (count == all.length) {
      all = Arrays.copyOf(all, 2 * count);
    }
    return count++;
  }

  public static synchronized void register(int id, ProbedMethod method) {
    ProbedMethod[] methods = all;
    methods[id] = method;
    all = methods; // The volatile write publishes the element.
  }

  static ProbedMethod withId(int id) {
    return all[id];
  }

  static @Nullable ProbedMethod find(String className, String name, String descriptor) {
    for (ProbedMethod method : all) {
      if (method != null
          && method.name.equals(name)
          && method.descriptor.equals(descriptor)
          && method.owner.className.equals(className)) {
        return method;
      }
    }
    return null;
  }

  /** Whether the entry probe passes the receiver before the arguments. */
  public boolean passesReceiver() {
    return !traits.contains(RecordedMethod.Trait.STATIC)
        && !traits.contains(RecordedMethod.Trait.CONSTRUCTOR);
  }
}
