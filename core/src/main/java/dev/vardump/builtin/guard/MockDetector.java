package dev.vardump.builtin.guard;

import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises Mockito's mocks and spies without calling them, and without starting Mockito. */
public final class MockDetector {
  public static final String SUBCLASS_MOCK = "org.mockito.internal.creation.bytebuddy.MockAccess";

  private static final String MOCK_UTIL = "org.mockito.internal.util.MockUtil";

  /** Mockito puts this in the bootstrap loader when it starts to make inline mocks. */
  private static final String DISPATCHER =
      "org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher";

  private static final boolean ON_OWN_PATH =
      LibraryReflection.load(MOCK_UTIL, MockDetector.class.getClassLoader()) != null;
  private static volatile boolean started;

  private boolean asked;
  private @Nullable Method isMock;

  /** Whether Mockito is running. Looked up once a dump, and only where it could be there. */
  boolean mayExist() {
    if (!asked) {
      asked = true;
      boolean reachable =
          ON_OWN_PATH
              || (Thread.currentThread().getContextClassLoader()
                      != MockDetector.class.getClassLoader()
                  && LibraryReflection.isPresent(MOCK_UTIL));
      if (reachable && (started || LibraryReflection.load(DISPATCHER, null) != null)) {
        started = true;
        connect(LibraryReflection.load(MOCK_UTIL));
      }
    }
    return isMock != null;
  }

  private void connect(@Nullable Class<?> mockUtil) {
    isMock = mockUtil == null ? null : LibraryReflection.find(mockUtil, "isMock", Object.class);
  }

  public static boolean isMock(Object value) {
    return new MockDetector().view(value, ClassInfo.of(value.getClass())) != null;
  }

  /** Whether a guard's view is that of a mock or spy. */
  public static boolean made(ViewImpl view) {
    return view.body() instanceof ViewBody.Unread unread
        && (unread.why().startsWith("mock") || unread.why().startsWith("spy"));
  }

  @Nullable ViewImpl view(Object value, ClassInfo facts) {
    if (!mayExist() && facts.has(SUBCLASS_MOCK)) {
      connect(LibraryReflection.load(MOCK_UTIL, value.getClass().getClassLoader()));
    }
    Method test = isMock;
    // To Mockito, a class with mocked static methods is a mock.
    if (test == null || value instanceof Class || value instanceof String) {
      return null;
    }
    try {
      return Boolean.TRUE.equals(test.invoke(null, value))
          ? describe(value, test.getDeclaringClass())
          : null;
    } catch (ReflectiveOperationException mockitoIsClosed) {
      return facts.has(SUBCLASS_MOCK) ? ViewImpl.unread("mock") : null;
    }
  }

  private static ViewImpl describe(Object mock, Class<?> mockUtil) {
    Object settings =
        Objects.requireNonNull(
            LibraryReflection.invoke(
                LibraryReflection.find(mockUtil, "getMockSettings", Object.class), null, mock));
    String api = "org.mockito.mock.MockCreationSettings";
    boolean spy = LibraryReflection.on(settings, api, "getSpiedInstance") != null;
    Object name = LibraryReflection.on(settings, api, "getMockName", Object.class);
    boolean unnamed =
        LibraryReflection.on(name, "org.mockito.mock.MockName", "isDefault", Boolean.class);
    return ViewImpl.unread(
            (spy ? "spy" : "mock") + (unnamed ? "" : " " + withoutPackage(name.toString())))
        .withType((Class<?>) LibraryReflection.on(settings, api, "getTypeToMock", Object.class));
  }

  /** Spring names a mock by its qualified type and a number. */
  private static String withoutPackage(String name) {
    return name.replaceFirst("^([a-z]\\w*\\.){2,}(?=[A-Z])", "");
  }
}
