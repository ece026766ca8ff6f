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

/** Finds out whether an application keeps parts of its objects from templates. */
final class AccessPolicy {
  private AccessPolicy() {}

  /** A model may have been wrapped by hand, with a stricter wrapper than the template's. */
  static boolean restricts(TemplateModel model) {
    // FreeMarker's own hashes and sequences have a SimpleObjectWrapper, with nothing left to wrap.
    return (model instanceof BeanModel && !isFreeMarkers(model))
        || (wrapperOf(model) instanceof BeansWrapper beans && hasOwnPolicy(beans));
  }

  /** An application's own subclass of a model or wrapper may answer as it likes. */
  static boolean isFreeMarkers(Object object) {
    return object.getClass().getName().startsWith("freemarker.");
  }

  static @Nullable ObjectWrapper wrapperOf(TemplateModel model) {
    if (model instanceof BeanModel bean) {
      return FreeMarkerInternals.wrapperOf(bean);
    }
    return model instanceof WrappingTemplateModel wrapping ? wrapping.getObjectWrapper() : null;
  }

  /** A wrapper of an unknown kind may hide anything, so it is taken to. */
  static boolean restricts(@Nullable ObjectWrapper wrapper) {
    return !(wrapper instanceof BeansWrapper beans)
        || beans instanceof SimpleObjectWrapper
        || hasOwnPolicy(beans);
  }

  private static boolean hasOwnPolicy(BeansWrapper wrapper) {
    MemberAccessPolicy policy = wrapper.getMemberAccessPolicy();
    return wrapper.getExposureLevel() == BeansWrapper.EXPOSE_NOTHING
        || !(policy instanceof DefaultMemberAccessPolicy
            || policy instanceof LegacyDefaultMemberAccessPolicy);
  }
}
