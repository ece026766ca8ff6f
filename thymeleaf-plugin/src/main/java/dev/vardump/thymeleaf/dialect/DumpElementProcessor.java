package dev.vardump.thymeleaf.dialect;

import dev.vardump.template.DumpSwitch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.StandardWithTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/**
 * Processes the {@code <th:dump>} element, which the dump replaces. Its attributes other than
 * {@code value} are options.
 */
final class DumpElementProcessor extends AbstractElementTagProcessor {
  /**
   * Runs after {@code th:each}, {@code th:if} and {@code th:with}, but before {@code th:attr} or
   * {@code th:value} could turn data into an attribute that this processor evaluates.
   */
  private static final int PRECEDENCE = StandardWithTagProcessor.PRECEDENCE + 50;

  private final DumpSwitch dumps;

  DumpElementProcessor(TemplateMode mode, String prefix, DumpSwitch dumps) {
    super(
        mode,
        prefix,
        SwitchableDumpDialect.DUMP,
        /* prefixElementName= */ true,
        /* attributeName= */ null,
        /* prefixAttributeName= */ false,
        PRECEDENCE);
    this.dumps = dumps;
  }

  @Override
  protected void doProcess(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler element) {
    IAttribute optionList = tag.getAttribute(getDialectPrefix(), DumpTag.OPTIONS);
    Map<String, String> attributes = new LinkedHashMap<>();
    for (IAttribute attribute : tag.getAllAttributes()) {
      String name = attribute.getAttributeCompleteName();
      if (!attribute.equals(optionList) && !name.startsWith("xmlns")) {
        String written = Objects.requireNonNullElse(attribute.getValue(), "");
        attributes.put(name, EscapedAttributeUtils.unescapeAttribute(getTemplateMode(), written));
      }
    }
    String expressions = attributes.remove("value");
    String dump =
        new DumpTag(context, tag, getDialectPrefix()).dump(dumps, expressions, attributes);
    element.replaceWith(dump, /* processable= */ false);
  }
}
