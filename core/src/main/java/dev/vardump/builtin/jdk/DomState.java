package dev.vardump.builtin.jdk;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.CDATASection;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The state of an XML node that {@link DomViews} leaves out, such as blank text and namespaces. */
final class DomState {
  private DomState() {}

  static ViewImpl complete(ViewImpl view, Node node) {
    return switch (node.getNodeType()) {
      case Node.TEXT_NODE, Node.COMMENT_NODE -> view.complete();
      case Node.ENTITY_NODE, Node.NOTATION_NODE -> view;
      default -> view.completeWith(() -> read(node));
    };
  }

  private static ViewImpl read(Node node) {
    ViewImpl state =
        ViewImpl.FIELDS
            .withFields(blankTexts(node))
            .withOptionalField("namespaceURI", node.getNamespaceURI())
            .withOptionalField("cdata", node.getFirstChild() instanceof CDATASection ? true : null);
    NamedNodeMap attributes = node.getAttributes();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      state =
          state.withOptionalField(
              "@" + attribute.getNodeName() + ".namespaceURI", attribute.getNamespaceURI());
    }
    return node instanceof DocumentType type
        ? state
            .withField("publicId", type.getPublicId())
            .withField("systemId", type.getSystemId())
            .withField("internalSubset", type.getInternalSubset())
        : state;
  }

  /** Names each blank text by the number of other children before it. */
  private static List<FieldValue> blankTexts(Node parent) {
    Map<Integer, String> blanks = new LinkedHashMap<>();
    int others = 0;
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (!(child instanceof Text text && text.getData().isBlank())) {
        others++;
      } else if (!text.getData().isEmpty()) {
        blanks.merge(others, text.getData(), String::concat);
      }
    }
    List<FieldValue> fields = new ArrayList<>();
    blanks.forEach(
        (index, blank) ->
            fields.add(new FieldValue(FieldInfo.named("whitespace[" + index + "]"), blank)));
    return fields;
  }
}
