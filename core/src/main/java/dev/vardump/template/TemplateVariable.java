package dev.vardump.template;

import dev.vardump.capture.RootValue;
import dev.vardump.session.NamedValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of a template's dump, and the title that it goes under, if any. */
record TemplateVariable(@Nullable String group, RootValue subject) {
  static NamedValues together(List<TemplateVariable> variables) {
    NamedValues values = new NamedValues();
    String group = null;
    for (TemplateVariable variable : variables) {
      if (variable.group != null && !variable.group.equals(group)) {
        group = variable.group;
        values.group(group);
      }
      RootValue subject = variable.subject;
      if (subject.chosen() || subject.label() == null) {
        values.addChosen(subject.label(), subject.value());
      } else {
        values.add(subject.label(), subject.value());
      }
    }
    return values;
  }
}
