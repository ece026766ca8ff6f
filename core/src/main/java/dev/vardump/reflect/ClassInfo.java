package dev.vardump.reflect;

import dev.vardump.secret.SecretNames;
import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cached information about a class that does not depend on options: its supertypes, name and
 * fields.
 */
public final class ClassInfo {
  private static final ClassCache<ClassInfo> CACHE =
      new ClassCache<>() {
        @Override
        protected ClassInfo compute(Class<?> type) {
          return new ClassInfo(type);
        }
      };

  public static final String ARRAY = "[]";
  public static final String LAMBDA = "lambda";

  private final Class<?> type;
  private final TypeName name;

  /** The class and all its supertypes by name, for recognising types without loading them. */
  private final Map<String, Class<?>> ancestry = new HashMap<>();

  private final boolean jdk;

  private final boolean secret;
  private final boolean proxy;

  private final boolean jdkWrapper;

  private volatile @Nullable Describer describer;
  private volatile @Nullable FieldLayout layout;
  private volatile @Nullable SecretAnnotations secretAnnotations;
  private volatile @Nullable ClassFile file;
  private volatile boolean fileRead;
  private volatile @Nullable Overrides overrides;

  private ClassInfo(Class<?> type) {
    this.type = type;
    addAncestor(type);
    if (type.isArray() || (type.isSynthetic() && type.getName().contains("$$Lambda"))) {
      ancestry.put(type.isArray() ? ARRAY : LAMBDA, type);
    }
    jdk = JdkClasses.owns(type);
    proxy = has("java.lang.reflect.Proxy") || has("org.springframework.aop.SpringProxy");

    name = TypeName.of(type);
    jdkWrapper = JdkClasses.isWrapper(type);
    secret =
        has("java.security.PrivateKey")
            || has("javax.crypto.SecretKey")
            || has("java.security.KeyStore$PrivateKeyEntry")
            || has("java.security.KeyStore$SecretKeyEntry");
  }

  private void addAncestor(@Nullable Class<?> each) {
    if (each != null && ancestry.put(each.getTypeName(), each) == null) {
      addAncestor(each.getSuperclass());
      for (Class<?> implemented : each.getInterfaces()) {
        addAncestor(implemented);
      }
    }
  }

  public static ClassInfo of(Class<?> type) {
    return CACHE.get(type);
  }

  /** Returns whether the value's class or one of its supertypes has this name. */
  public static boolean is(@Nullable Object value, String supertype) {
    return value != null && of(value.getClass()).has(supertype);
  }

  public static Class<?> supertype(Object value, String name) {
    return Objects.requireNonNull(of(value.getClass()).ancestry.get(name), name);
  }

  public Class<?> type() {
    return type;
  }

  public TypeName name() {
    return name;
  }

  public boolean isJdk() {
    return jdk;
  }

  /** Returns whether instances are secret whatever their name, as private keys are. */
  public boolean isSecret() {
    return secret;
  }

  public boolean isProxy() {
    return proxy;
  }

  /**
   * Returns whether the class or a supertype has this name. A final {@code *} matches any ending.
   */
  public boolean has(String supertype) {
    if (!supertype.endsWith("*")) {
      return ancestry.containsKey(supertype);
    }
    for (String each : ancestry.keySet()) {
      if (each.regionMatches(0, supertype, 0, supertype.length() - 1)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the name of the class or of a supertype ends in one of these words. */
  public boolean hasNameEndingIn(List<String> words) {
    for (String each : ancestry.keySet()) {
      for (String word : words) {
        if (each.endsWith(word)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns whether the class or a supertype has a name like {@code Password} or {@code
   * AccessToken}.
   */
  public boolean isNamedForSecret() {
    for (String each : ancestry.keySet()) {
      if (SecretNames.isSecretType(each.substring(each.lastIndexOf('.') + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the cached result of {@link JdkClasses#isWrapper}. */
  public boolean isJdkWrapper() {
    return jdkWrapper;
  }

  public FieldLayout layout() {
    FieldLayout known = layout;
    if (known == null) {
      known = new FieldLayout(this);
      layout = known;
    }
    return known;
  }

  public SecretAnnotations secretAnnotations() {
    SecretAnnotations known = secretAnnotations;
    if (known == null) {
      known = new SecretAnnotations(ancestry.values());
      secretAnnotations = known;
    }
    return known;
  }

  /** Returns null for a class that has no readable class file. */
  public @Nullable ClassFile file() {
    if (!fileRead) {
      file = ClassFile.of(type);
      fileRead = true;
    }
    return file;
  }

  /** Returns whether a class outside the JDK declares the {@code toString} that this class uses. */
  public boolean hasOwnToString() {
    return !JdkClasses.owns(overrides().text);
  }

  public boolean overridesToString() {
    return overrides().text != Object.class;
  }

  /** Returns whether a class outside the JDK declares the {@code equals} that this class uses. */
  public boolean hasOwnEquals() {
    return !JdkClasses.owns(overrides().equality);
  }

  public boolean overridesEquals() {
    return overrides().equality != Object.class;
  }

  /** The classes that declare the {@code toString} and the {@code equals} that a class uses. */
  private record Overrides(Class<?> text, Class<?> equality) {}

  private Overrides overrides() {
    Overrides known = overrides;
    if (known == null) {
      known = new Overrides(declarerOf("toString"), declarerOf("equals", Object.class));
      overrides = known;
    }
    return known;
  }

  private Class<?> declarerOf(String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters).getDeclaringClass();
    } catch (NoSuchMethodException | LinkageError aSignatureNamesAMissingType) {
      String start =
          method
              + MethodType.methodType(void.class, parameters).descriptorString().replace(")V", ")");
      ClassFile declared = file();
      Class<?> parent = type.getSuperclass();
      if (declared != null && declared.methods.stream().anyMatch(each -> each.startsWith(start))) {
        return type;
      }
      return parent == null ? Object.class : of(parent).declarerOf(method, parameters);
    }
  }

  /**
   * Returns the named no-argument method, of any visibility, by which the class describes itself.
   */
  public @Nullable Method describer(String name) {
    Describer known = describer;
    if (known == null || !known.name.equals(name)) {
      known = new Describer(name, findDescriber(name));
      describer = known;
    }
    return known.method;
  }

  /** The cached result for the most recent method name, which seldom changes. */
  private record Describer(String name, @Nullable Method method) {}

  private @Nullable Method findDescriber(String name) {
    try {
      for (Class<?> each = type;
          each != null && !JdkClasses.owns(each);
          each = each.getSuperclass()) {
        Method declared = describerAmong(each.getDeclaredMethods(), name);
        if (declared != null) {
          return declared;
        }
      }
      return describerAmong(type.getMethods(), name);
    } catch (LinkageError aSignatureNamesAMissingType) {
      return null;
    }
  }

  private static @Nullable Method describerAmong(Method[] methods, String name) {
    for (Method method : methods) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 0
          && method.getReturnType() != void.class
          && !Modifier.isStatic(method.getModifiers())
          && !JdkClasses.owns(method.getDeclaringClass())
          && method.trySetAccessible()) {
        return method;
      }
    }
    return null;
  }
}
