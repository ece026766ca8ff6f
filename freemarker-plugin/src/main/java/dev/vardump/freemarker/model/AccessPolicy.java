package dev.vardump.freemarker.model;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import freemarker.ext.beans.BeanModel;
import freemarker.ext.beans.BeansWrapper;
import freemarker.ext.beans.DefaultMemberAccessPolicy;
import freemarker.ext.beans.LegacyDefaultMemberAccessPolicy;
import freemarker.ext.beans.MemberAccessPolicy;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.TemplateModel;
import freemarker.template.WrappingTemplateModel;
import org.jspecify.annotations.Nullable;

/** Detects whether an application restricts what templates can read of its objects. */
final class AccessPolicy {
  private AccessPolicy() {}

  /** Checks the model's own wrapper, which may be stricter than the template's. */
  static boolean restricts(TemplateModel model) {
    // FreeMarker's own hashes and sequences have a SimpleObjectWrapper, with nothing left to wrap.
    return (model instanceof BeanModel && !isFreeMarkerClass(model))
        || (wrapperOf(model) instanceof BeansWrapper beans && hasCustomPolicy(beans));
  }

  /**
   * Whether the class is FreeMarker's own. An application's subclass of a model or wrapper could do
   * anything.
   */
  static boolean isFreeMarkerClass(Object object) {
    return object.getClass().getName().startsWith("freemarker.");
  }

  static @Nullable ObjectWrapper wrapperOf(TemplateModel model) {
    if (model instanceof BeanModel bean) {
      return FreeMarkerInternals.wrapperOf(bean);
    }
    return model instanceof WrappingTemplateModel wrapping ? wrapping.getObjectWrapper() : null;
  }

  /** A wrapper of an unknown kind may hide anything, so it counts as restricting. */
  static boolean restricts(@Nullable ObjectWrapper wrapper) {
    return !(wrapper instanceof BeansWrapper beans)
        || beans instanceof SimpleObjectWrapper
        || hasCustomPolicy(beans);
  }

  private static boolean hasCustomPolicy(BeansWrapper wrapper) {
    MemberAccessPolicy policy = wrapper.getMemberAccessPolicy();
    return wrapper.getExposureLevel() == BeansWrapper.EXPOSE_NOTHING
        || !(policy instanceof DefaultMemberAccessPolicy
            || policy instanceof LegacyDefaultMemberAccessPolicy);
  }
}
