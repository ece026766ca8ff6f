package dev.vardump.type;

/**
 * The names by which generated source code can refer to a class.
 *
 * @param binary the name for {@code Class.forName}
 * @param canonical the name to write in source, if the class is {@code accessible}
 * @param accessible whether code in any package can name the class, or it was declared in JShell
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
