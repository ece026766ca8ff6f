package dev.vardump.thymeleaf.error;

import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.model.IText;
import org.thymeleaf.model.IXMLDeclaration;

/** Passes each event on. When one fails, the context still has the variables of that moment. */
public final class CatchingHandler extends AbstractTemplateHandler {
  public CatchingHandler() {}

  @Override
  public void handleTemplateStart(ITemplateStart event) {
    watch(() -> super.handleTemplateStart(event));
  }

  @Override
  public void handleTemplateEnd(ITemplateEnd event) {
    watch(() -> super.handleTemplateEnd(event));
  }

  @Override
  public void handleText(IText event) {
    watch(() -> super.handleText(event));
  }

  @Override
  public void handleComment(IComment event) {
    watch(() -> super.handleComment(event));
  }

  @Override
  public void handleCDATASection(ICDATASection event) {
    watch(() -> super.handleCDATASection(event));
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag event) {
    watch(() -> super.handleStandaloneElement(event));
  }

  @Override
  public void handleOpenElement(IOpenElementTag event) {
    watch(() -> super.handleOpenElement(event));
  }

  @Override
  public void handleCloseElement(ICloseElementTag event) {
    watch(() -> super.handleCloseElement(event));
  }

  @Override
  public void handleDocType(IDocType event) {
    watch(() -> super.handleDocType(event));
  }

  @Override
  public void handleXMLDeclaration(IXMLDeclaration event) {
    watch(() -> super.handleXMLDeclaration(event));
  }

  @Override
  public void handleProcessingInstruction(IProcessingInstruction event) {
    watch(() -> super.handleProcessingInstruction(event));
  }

  private void watch(Runnable processing) {
    try {
      processing.run();
    } catch (RuntimeException thrown) {
      new FailedTemplate(getContext()).report(thrown);
      throw thrown;
    }
  }
}
