package dev.vardump.builtin.jdk;

import dev.vardump.builtin.host.SpringInternals;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.type.TypeName;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;

/** Views of JDK and Spring proxies. A proxy is read through its handler, and never called. */
public final class ProxyViews implements Filter {
  public static final String SPRING = "org.springframework.aop.SpringProxy";

  private static final String REPOSITORY = "org.springframework.data.repository.Repository";

  @Override
  public View view(Object value) {
    Object handler =
        Proxy.isProxyClass(value.getClass())
            ? Proxy.getInvocationHandler(value)
            : SpringInternals.CGLIB_CALLBACK.of(value);
    if (ClassInfo.is(value, SPRING)) {
      if (Proxy.isProxyClass(value.getClass()) && ClassInfo.is(value, REPOSITORY)) {
        // The target is Spring Data's infrastructure. Only the interface is the user's.
        return ViewImpl.unread("Spring Data repository");
      }
      Object source =
          SpringInternals.PROXY_TARGET_SOURCE.of(SpringInternals.PROXY_CONFIGURATION.of(handler));
      // Any other target source would create or look up its target when asked for it.
      Object target =
          ClassInfo.is(source, "org.springframework.aop.target.SingletonTargetSource")
              ? SpringInternals.PROXY_TARGET.of(source)
              : null;
      return target != null
          ? ViewImpl.instead(target).withComment("Spring proxy").complete()
          : ViewImpl.unread("Spring proxy, target not resolved");
    }
    if (value instanceof Annotation
        && handler != null
        && handler
            .getClass()
            .getName()
            .matches("(sun\\.reflect|org\\.springframework\\.core)\\.annotation\\..*")) {
      return ViewImpl.text(value.toString()).withType(TypeName.NONE).complete();
    }
    return ViewImpl.FIELDS.withField("handler", handler).withComment("proxy").complete();
  }
}
