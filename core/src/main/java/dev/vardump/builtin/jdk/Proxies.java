package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.TypeName;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;

/** The JDK's and Spring's proxies, read through their handlers and never called. */
public final class Proxies implements Filter {
  public static final String SPRING = "org.springframework.aop.SpringProxy";

  private static final String REPOSITORY = "org.springframework.data.repository.Repository";

  @Override
  public View view(Object value) {
    Object handler =
        Proxy.isProxyClass(value.getClass())
            ? Proxy.getInvocationHandler(value)
            : ByName.field(value, "CGLIB$CALLBACK_0");
    if (ClassFacts.is(value, SPRING)) {
      if (Proxy.isProxyClass(value.getClass()) && ClassFacts.is(value, REPOSITORY)) {
        // Its target is the store's machinery, and the user's interface is all that is theirs.
        return Shape.unread("Spring Data repository");
      }
      Object source = ByName.field(ByName.field(handler, "advised"), "targetSource");
      // Any other source would make or look up its target when asked for it.
      return ClassFacts.is(source, "org.springframework.aop.target.SingletonTargetSource")
          ? Shape.instead(ByName.field(source, "target")).withComment("Spring proxy")
          : Shape.unread("Spring proxy, target not resolved");
    }
    if (value instanceof Annotation
        && handler != null
        && handler
            .getClass()
            .getName()
            .matches("(sun\\.reflect|org\\.springframework\\.core)\\.annotation\\..*")) {
      return Shape.text(value.toString()).withType(TypeName.NONE);
    }
    return Shape.FIELDS.withField("handler", handler).withComment("proxy");
  }
}
