package dev.vardump.builtin.guard;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises Mockito's mocks and spies without calling them, and without starting Mockito. */
public final class Mocks {
  public static final String SUBCLASS_MOCK = "org.mockito.internal.creation.bytebuddy.MockAccess";

  private static final String MOCK_UTIL = "org.mockito.internal.util.MockUtil";

  /** Mockito puts this in the bootstrap loader when it starts to make inline mocks. */
  private static final String DISPATCHER =
      "org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher";

  private static final boolean ON_OWN_PATH =
      ByName.load(MOCK_UTIL, Mocks.class.getClassLoader()) != null;
  private static volatile boolean started;

  private boolean asked;
  private @Nullable Method isMock;

  /** Whether Mockito is running. Looked up once a dump, and only where it could be there. */
  boolean mayExist() {
    if (!asked) {
      asked = true;
      boolean reachable =
          ON_OWN_PATH
              || (Thread.currentThread().getContextClassLoader() != Mocks.class.getClassLoader()
                  && ByName.isPresent(MOCK_UTIL));
      if (reachable && (started || ByName.load(DISPATCHER, null) != null)) {
        started = true;
        connect(ByName.load(MOCK_UTIL));
      }
    }
    return isMock != null;
  }

  private void connect(@Nullable Class<?> mockUtil) {
    isMock = mockUtil == null ? null : ByName.find(mockUtil, "isMock", Object.class);
  }

  public static boolean isMock(Object value) {
    return new Mocks().view(value, ClassFacts.of(value.getClass())) != null;
  }

  /** Whether a guard's view is that of a mock or spy. */
  public static boolean made(Shape view) {
    return view.body() instanceof Body.Unread unread
        && (unread.why().startsWith("mock") || unread.why().startsWith("spy"));
  }

  @Nullable Shape view(Object value, ClassFacts facts) {
    if (!mayExist() && facts.has(SUBCLASS_MOCK)) {
      connect(ByName.load(MOCK_UTIL, value.getClass().getClassLoader()));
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
      return facts.has(SUBCLASS_MOCK) ? Shape.unread("mock") : null;
    }
  }

  private static Shape describe(Object mock, Class<?> mockUtil) {
    Object settings =
        Objects.requireNonNull(
            ByName.invoke(ByName.find(mockUtil, "getMockSettings", Object.class), null, mock));
    String api = "org.mockito.mock.MockCreationSettings";
    boolean spy = ByName.on(settings, api, "getSpiedInstance") != null;
    Object name = ByName.on(settings, api, "getMockName", Object.class);
    boolean unnamed = ByName.on(name, "org.mockito.mock.MockName", "isDefault", Boolean.class);
    return Shape.unread(
            (spy ? "spy" : "mock") + (unnamed ? "" : " " + withoutPackage(name.toString())))
        .withType((Class<?>) ByName.on(settings, api, "getTypeToMock", Object.class));
  }

  /** Spring names a mock by its qualified type and a number. */
  private static String withoutPackage(String name) {
    return name.replaceFirst("^([a-z]\\w*\\.){2,}(?=[A-Z])", "");
  }
}
