package dev.vardump.freemarker.call;

import dev.vardump.Dumper;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.PrivateMemberAccess;
import freemarker.core.DirectiveCallPlace;
import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shared variable that templates call as {@code <@dump>}. */
public final class DumpDirectiveModel implements TemplateDirectiveModel {
  public static final String NAME = "dump";

  private final DumpSwitch dumps;

  public DumpDirectiveModel(DumpSwitch dumps) {
    this.dumps = dumps;
  }

  /** Returns the dumper of a configuration's directive, or null if it has none or dumps are off. */
  public static @Nullable Dumper dumperOf(Configuration configuration) {
    return configuration.getSharedVariable(NAME) instanceof DumpDirectiveModel directive
        ? directive.dumps.dumper()
        : null;
  }

  @Override
  @SuppressWarnings({"rawtypes", "unchecked"}) // FreeMarker's interface is older than generics.
  public void execute(
      Environment environment,
      Map parameters,
      TemplateModel[] loopVariables,
      @Nullable TemplateDirectiveBody body)
      throws TemplateException, IOException {
    DirectiveCallPlace place = environment.getCurrentDirectiveCallPlace();
    if (!dumps.shows(place.getTemplate().getName() + ", line " + place.getBeginLine() + ",")) {
      return;
    }
    if (body != null) {
      throw new TemplateException(
          "<@dump> takes no nested content. Write <@dump order/>.", environment);
    }
    try {
      new DumpCall(environment, place, parameters).write(dumps);
    } catch (PrivateMemberAccess.UnsupportedHostException unsupported) {
      dumps.warnOnce(unsupported.getMessage() + " Until then, <@dump> shows nothing.");
    }
  }
}
