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

/**
 * Forwards each template event, and explains a failure while the context still has the variables of
 * that moment.
 */
public final class ErrorCatchingHandler extends AbstractTemplateHandler {
  public ErrorCatchingHandler() {}

  @Override
  public void handleTemplateStart(ITemplateStart event) {
    explainOnFailure(() -> super.handleTemplateStart(event));
  }

  @Override
  public void handleTemplateEnd(ITemplateEnd event) {
    explainOnFailure(() -> super.handleTemplateEnd(event));
  }

  @Override
  public void handleText(IText event) {
    explainOnFailure(() -> super.handleText(event));
  }

  @Override
  public void handleComment(IComment event) {
    explainOnFailure(() -> super.handleComment(event));
  }

  @Override
  public void handleCDATASection(ICDATASection event) {
    explainOnFailure(() -> super.handleCDATASection(event));
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag event) {
    explainOnFailure(() -> super.handleStandaloneElement(event));
  }

  @Override
  public void handleOpenElement(IOpenElementTag event) {
    explainOnFailure(() -> super.handleOpenElement(event));
  }

  @Override
  public void handleCloseElement(ICloseElementTag event) {
    explainOnFailure(() -> super.handleCloseElement(event));
  }

  @Override
  public void handleDocType(IDocType event) {
    explainOnFailure(() -> super.handleDocType(event));
  }

  @Override
  public void handleXMLDeclaration(IXMLDeclaration event) {
    explainOnFailure(() -> super.handleXMLDeclaration(event));
  }

  @Override
  public void handleProcessingInstruction(IProcessingInstruction event) {
    explainOnFailure(() -> super.handleProcessingInstruction(event));
  }

  private void explainOnFailure(Runnable processing) {
    try {
      processing.run();
    } catch (RuntimeException thrown) {
      new FailedTemplate(getContext()).report(thrown);
      throw thrown;
    }
  }
}
