package dev.vardump.builtin.guard;

import dev.vardump.builtin.host.MockitoInternals;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import org.jspecify.annotations.Nullable;

/** Recognises Mockito's mocks and spies without calling them, and without starting Mockito. */
public final class MockDetector {
  private static final String SETTINGS = "org.mockito.mock.MockCreationSettings";

  /** The handle of a static mock or a mocked construction, which holds only Mockito's internals. */
  private static final String SCOPED_MOCK = "org.mockito.ScopedMock";

  private boolean lookedUp;
  private @Nullable MockitoInternals mockito;

  /** Returns whether Mockito is running. The answer is kept, since a detector serves one dump. */
  boolean mayExist() {
    if (!lookedUp) {
      lookedUp = true;
      mockito = MockitoInternals.ifRunning();
    }
    return mockito != null;
  }

  public static boolean isMock(Object value) {
    ClassInfo type = ClassInfo.of(value.getClass());
    return !type.has(SCOPED_MOCK) && new MockDetector().view(value, type) != null;
  }

  /** Returns whether a guard's view is that of a mock or a spy. */
  public static boolean isMockView(ViewImpl view) {
    return view.body() instanceof ViewBody.Unread unread
        && (unread.why().startsWith("mock") || unread.why().startsWith("spy"));
  }

  @Nullable ViewImpl view(Object value, ClassInfo type) {
    boolean subclassMock = MockitoInternals.isSubclassMock(type);
    if (!mayExist() && subclassMock) {
      mockito = MockitoInternals.thatMade(value);
    }
    // Mockito calls a Class a mock if its static methods are mocked.
    boolean mockable = !(value instanceof Class || value instanceof String);
    Object settings = mockito != null && mockable ? mockito.settingsOf(value) : null;
    if (settings != null) {
      return describe(settings);
    } else if (mockito != null && type.has(SCOPED_MOCK)) {
      return ViewImpl.unread("mock").withType(type.name().simple().replaceFirst("Impl$", ""));
    }
    return subclassMock ? ViewImpl.unread("mock") : null;
  }

  private static ViewImpl describe(Object settings) {
    boolean spy = LibraryReflection.call(settings, SETTINGS, "getSpiedInstance") != null;
    Object name = LibraryReflection.call(settings, SETTINGS, "getMockName", Object.class);
    boolean unnamed =
        LibraryReflection.call(name, "org.mockito.mock.MockName", "isDefault", Boolean.class);
    return ViewImpl.unread(
            (spy ? "spy" : "mock") + (unnamed ? "" : " " + withoutPackage(name.toString())))
        .withType(
            (Class<?>) LibraryReflection.call(settings, SETTINGS, "getTypeToMock", Object.class));
  }

  /** Spring names a mock by its qualified type and a number. */
  private static String withoutPackage(String name) {
    return name.replaceFirst("^([a-z]\\w*\\.){2,}(?=[A-Z])", "");
  }
}
