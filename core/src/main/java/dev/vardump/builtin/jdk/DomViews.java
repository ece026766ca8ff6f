package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;

/**
 * Shows DOM nodes as their elements, attributes and text. Blank text between elements is left out.
 */
public final class DomViews implements Filter {
  private static final int MAX_SIBLINGS = 32;
  private static final int MAX_COUNTED = 10_000;

  @Override
  public @Nullable View view(Object value) {
    if (!(value instanceof Node node)) {
      NodeList list = (NodeList) value;
      return new IndexedList(list.getLength(), list::item)
          .asItems()
          .withType("NodeList")
          .complete();
    }
    return DomState.complete(markup(node), node);
  }

  private static ViewImpl markup(Node node) {
    return switch (node.getNodeType()) {
      case Node.ELEMENT_NODE -> element(node);
      case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> ViewImpl.instead(node.getNodeValue());
      case Node.COMMENT_NODE -> ViewImpl.instead(node.getNodeValue()).withType("Comment");
      case Node.DOCUMENT_NODE -> children(node).withType("Document");
      case Node.DOCUMENT_FRAGMENT_NODE -> children(node).withType("DocumentFragment");
      default ->
          ViewImpl.FIELDS
              .withField("name", node.getNodeName())
              .withField("value", node.getNodeValue())
              .withType(node.getNodeType() == Node.ATTRIBUTE_NODE ? "Attr" : "Node");
    };
  }

  private static ViewImpl element(Node element) {
    List<FieldValue> members = new ArrayList<>();
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      members.add(
          member(
              attribute.getNodeName(),
              "@" + attribute.getNodeName(),
              TypeName.NONE,
              attribute.getNodeValue()));
    }
    Node first = element.getFirstChild();
    if (first instanceof Text && first.getNextSibling() == null) {
      members.add(
          member(contentName(element), "text", TypeName.of(Text.class), first.getNodeValue()));
    } else if (first != null) {
      members.add(member(element.getNodeName(), "children", TypeName.NONE, children(element)));
    }
    return ViewImpl.FIELDS.withFields(members).withType("Element <" + element.getNodeName() + ">");
  }

  /** The text of a {@code <value>} is named by a {@code <name>} or {@code <key>} beside it. */
  private static String contentName(Node element) {
    Node parent = element.getNodeName().equalsIgnoreCase("value") ? element.getParentNode() : null;
    Node sibling = parent == null ? null : parent.getFirstChild();
    for (int read = 0; sibling != null && read < MAX_SIBLINGS; read++) {
      if (sibling.getNodeName().matches("(?i)name|key")
          && sibling.getFirstChild() instanceof Text name) {
        return name.getData().strip();
      }
      sibling = sibling.getNextSibling();
    }
    String named = parent instanceof Element property ? property.getAttribute("name") : "";
    return named.isEmpty() ? element.getNodeName() : named;
  }

  /** Options and masking go by the name, and the label is what is shown. */
  private static FieldValue member(
      String name, String label, TypeName owner, @Nullable Object value) {
    return new FieldValue(
        new FieldInfo(name, label, owner, FieldInfo.named(name).secrecy(), false, false), value);
  }

  private static ViewImpl children(Node parent) {
    Supplier<Stream<Node>> shown =
        () ->
            Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(child -> !(child instanceof Text text && text.getData().isBlank()));
    int count = (int) shown.get().limit(MAX_COUNTED + 1).count();
    Iterable<Node> children = () -> shown.get().iterator();
    return new ViewImpl(
        new Elements(
            Elements.Kind.LIST, children, count > MAX_COUNTED ? Elements.UNKNOWN : count, false));
  }
}
