package dev.vardump.junit.agent;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Classes to be rewritten, by top-level class and by package. It only grows. */
final class ClassSelection {
  /** Recording and reporting run on these, so they must not be recorded themselves. */
  private static final List<String> NEVER =
      List.of("dev.vardump.", "org.objectweb.asm.", "org.junit.", "org.opentest4j.");

  private final Set<String> families = ConcurrentHashMap.newKeySet();
  private final Set<String> prefixes = ConcurrentHashMap.newKeySet();

  /** Returns the part that was not selected before. */
  ClassSelection add(Collection<String> moreFamilies, List<String> packages) {
    ClassSelection added = new ClassSelection();
    for (String family : moreFamilies) {
      if (families.add(family)) {
        added.families.add(family);
      }
    }
    for (String name : packages) {
      if (prefixes.add(name + ".")) {
        added.prefixes.add(name + ".");
      }
    }
    return added;
  }

  boolean isEmpty() {
    return families.isEmpty() && prefixes.isEmpty();
  }

  boolean contains(String className) {
    return families.contains(TestClasses.familyOf(className))
        || (!prefixes.isEmpty()
            && TestClasses.startsWithAny(className, prefixes)
            && !TestClasses.startsWithAny(className, NEVER));
  }
}
