package dev.vardump.thymeleaf.dialect;

import dev.vardump.template.DumpSwitch;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Processes the {@code th:dump} attribute, which fills its element as {@code th:text} does. */
final class DumpAttributeProcessor extends AbstractAttributeTagProcessor {
  final DumpSwitch dumps;

  DumpAttributeProcessor(TemplateMode mode, String prefix, DumpSwitch dumps) {
    super(
        mode,
        prefix,
        /* elementName= */ null,
        /* prefixElementName= */ false,
        SwitchableDumpDialect.DUMP,
        /* prefixAttributeName= */ true,
        StandardTextTagProcessor.PRECEDENCE,
        /* removeAttribute= */ true);
    this.dumps = dumps;
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName attribute,
      @Nullable String expressions,
      IElementTagStructureHandler element) {
    String dump = new DumpTag(context, tag, getDialectPrefix()).dump(dumps, expressions, Map.of());
    element.removeAttribute(getDialectPrefix(), DumpTag.OPTIONS);
    // If the body were processable, a dumped [[${7*7}]] would be evaluated.
    element.setBody(dump, /* processable= */ false);
  }
}
