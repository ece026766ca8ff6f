package dev.vardump.type;

/**
 * How source code refers to a class.
 *
 * @param binary the name that loads it
 * @param canonical the name that source uses, where {@code accessible}
 * @param accessible whether code in any package may name it, or code in the JShell that declared it
 */
public record JavaType(
    String binary,
    String canonical,
    String simple,
    boolean accessible,
    int typeParameters,
    int dimensions) {

  private static final ClassCache<JavaType> TYPES =
      new ClassCache<>() {
        @Override
        protected JavaType compute(Class<?> type) {
          Class<?> element = type;
          int dimensions = 0;
          for (; element.isArray(); element = element.getComponentType()) {
            dimensions++;
          }
          String canonical = element.getCanonicalName();
          return new JavaType(
              type.getName(),
              canonical == null ? element.getName() : canonical,
              element.getSimpleName(),
              canonical != null
                  && (element.isPrimitive()
                      || JdkClasses.isPublicApi(element)
                      || canonical.startsWith("REPL.$JShell$")),
              type.getTypeParameters().length,
              dimensions);
        }
      };

  public boolean generic() {
    return typeParameters > 0;
  }

  public static JavaType of(Class<?> type) {
    return TYPES.get(type);
  }
}
