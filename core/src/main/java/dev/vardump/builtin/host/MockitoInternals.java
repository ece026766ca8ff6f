package dev.vardump.builtin.host;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Asks Mockito's internal {@code MockUtil} about mocks. The public API would start Mockito in a
 * program that has not used it. If the internals change, only subclass mocks are recognised, and
 * they are shown without a name.
 */
public final class MockitoInternals {
  private static final String BYTE_BUDDY = "org.mockito.internal.creation.bytebuddy.";

  private static final String MOCK_UTIL = "org.mockito.internal.util.MockUtil";

  /** Mockito puts this class in the bootstrap loader when it starts to make inline mocks. */
  private static final String DISPATCHER = BYTE_BUDDY + "inject.MockMethodDispatcher";

  private static final ClassLoader OWN_LOADER = MockitoInternals.class.getClassLoader();
  private static final boolean ON_OWN_PATH = LibraryReflection.load(MOCK_UTIL, OWN_LOADER) != null;
  private static volatile boolean started;

  private final Method isMock;
  private final Method getMockSettings;

  private MockitoInternals(Class<?> mockUtil) throws NoSuchMethodException {
    isMock = mockUtil.getMethod("isMock", Object.class);
    getMockSettings = mockUtil.getMethod("getMockSettings", Object.class);
  }

  /** Returns null unless Mockito has started to make inline mocks, which can be of any class. */
  public static @Nullable MockitoInternals ifRunning() {
    boolean reachable =
        ON_OWN_PATH
            || (Thread.currentThread().getContextClassLoader() != OWN_LOADER
                && LibraryReflection.isPresent(MOCK_UTIL));
    if (!reachable || !(started || LibraryReflection.load(DISPATCHER, null) != null)) {
      return null;
    }
    started = true;
    return connect(LibraryReflection.load(MOCK_UTIL));
  }

  /** Returns whether Mockito generated the class. Its marker interface moved within version 5. */
  public static boolean isSubclassMock(ClassInfo type) {
    return type.has(BYTE_BUDDY + "access.MockAccess") || type.has(BYTE_BUDDY + "MockAccess");
  }

  /** Returns the Mockito that made a subclass mock. */
  public static @Nullable MockitoInternals thatMade(Object subclassMock) {
    return connect(LibraryReflection.load(MOCK_UTIL, subclassMock.getClass().getClassLoader()));
  }

  private static @Nullable MockitoInternals connect(@Nullable Class<?> mockUtil) {
    try {
      return mockUtil == null ? null : new MockitoInternals(mockUtil);
    } catch (NoSuchMethodException internalsChanged) {
      return null;
    }
  }

  /** Returns a mock's public {@code MockCreationSettings}, or null if the value is not a mock. */
  public @Nullable Object settingsOf(Object value) {
    try {
      return Boolean.TRUE.equals(isMock.invoke(null, value))
          ? getMockSettings.invoke(null, value)
          : null;
    } catch (ReflectiveOperationException moduleIsClosed) {
      return null;
    }
  }
}
