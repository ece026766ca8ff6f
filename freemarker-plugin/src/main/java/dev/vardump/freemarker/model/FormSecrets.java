package dev.vardump.freemarker.model;

import dev.vardump.capture.CaptureRules;
import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.template.FrameworkVariables;
import freemarker.core.Environment;
import freemarker.ext.beans.BeanModel;
import freemarker.ext.util.WrapperTemplateModel;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateModel;
import java.util.ArrayList;
import java.util.List;

/**
 * The value of the secret form field that Spring's {@code <@spring.bind>} has bound, if any.
 *
 * <p>That macro copies the value to {@code stringStatusValue}, a name that does not mark it as
 * secret. A password may be too short to be masked by its text, so copies are found by identity.
 */
record FormSecrets(List<Object> values) {
  static final FormSecrets NONE = new FormSecrets(List.of());

  static FormSecrets in(Environment environment, CaptureRules rules) {
    List<Object> namespaces = new ArrayList<>(FreeMarkerInternals.importedNamespaces(environment));
    namespaces.add(environment.getMainNamespace());
    List<Object> values = new ArrayList<>();
    for (Object namespace : namespaces) {
      if (namespace instanceof SimpleHash variables
          && FreeMarkerInternals.backingMap(variables).get("status") instanceof BeanModel status) {
        Object secret = FrameworkVariables.secretFormValue(status.getWrappedObject(), rules);
        if (secret != null && !"".equals(secret)) {
          values.add(secret);
        }
      }
    }
    return new FormSecrets(values);
  }

  @SuppressWarnings("ReferenceEquality") // An equal value elsewhere is not the password.
  boolean contains(TemplateModel model) {
    if (values.isEmpty()) {
      return false;
    }
    Object value =
        model instanceof SimpleScalar text
            ? text.getAsString()
            : model instanceof SimpleNumber number
                ? number.getAsNumber()
                : model instanceof WrapperTemplateModel wrapper ? wrapper.getWrappedObject() : null;
    return values.stream().anyMatch(secret -> secret == value);
  }
}
