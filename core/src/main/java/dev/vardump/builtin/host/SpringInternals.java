package dev.vardump.builtin.host;

import dev.vardump.reflect.LibraryReflection;
import org.jspecify.annotations.Nullable;

/**
 * The private fields of Spring that views read, where a getter is missing, or would wait, look
 * something up or run the user's code. If Spring drops a field, it reads as null, and the view
 * leaves that part out.
 */
public enum SpringInternals {
  /** In the subclass that Spring generates for a proxy. */
  CGLIB_CALLBACK("", "CGLIB$CALLBACK_0"),
  PROXY_CONFIGURATION("aop.framework.JdkDynamicAopProxy", "advised"),
  PROXY_TARGET_SOURCE("aop.framework.AdvisedSupport", "targetSource"),
  PROXY_TARGET("aop.target.SingletonTargetSource", "target"),
  REQUEST_URI_TEMPLATE("http.RequestEntity$UriTemplateRequestEntity", "uriTemplate"),
  TEST_MVC_RESULT("test.web.servlet.assertj.DefaultMvcTestResult", "mvcResult"),
  TEST_UNRESOLVED_EXCEPTION("test.web.servlet.assertj.DefaultMvcTestResult", "unresolvedException"),
  MVC_ASYNC_RESULT("test.web.servlet.DefaultMvcResult", "asyncResult"),
  MVC_VIEW("web.servlet.ModelAndView", "view"),
  MVC_MODEL("web.servlet.ModelAndView", "model"),
  EXCEPTION_BINDING_RESULT("validation.BindException", "bindingResult"),
  BINDING_TARGET("validation.BeanPropertyBindingResult", "target"),
  ERROR_MESSAGE("context.support.DefaultMessageSourceResolvable", "defaultMessage"),
  ERROR_OBJECT_NAME("validation.ObjectError", "objectName"),
  ERROR_SOURCE("validation.ObjectError", "source"),
  ERROR_FIELD("validation.FieldError", "field"),
  ERROR_REJECTED_VALUE("validation.FieldError", "rejectedValue"),
  STATUS_PATH("web.servlet.support.BindStatus", "path"),
  STATUS_VALUE("web.servlet.support.BindStatus", "value"),
  STATUS_ERRORS("web.servlet.support.BindStatus", "errors"),
  STATUS_OBJECT_ERRORS("web.servlet.support.BindStatus", "objectErrors");

  /**
   * One class that declares the field, after "org.springframework.". A test checks that it does.
   */
  final String declaredBy;

  final String field;

  SpringInternals(String declaredBy, String field) {
    this.declaredBy = declaredBy;
    this.field = field;
  }

  public @Nullable Object of(@Nullable Object owner) {
    return LibraryReflection.field(owner, field);
  }
}
