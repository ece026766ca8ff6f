package dev.vardump.template;

import dev.vardump.StringDump;
import dev.vardump.render.Format;
import dev.vardump.render.text.CodePointFormatter;
import dev.vardump.secret.Redactor;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells out strings and bytes as {@link StringDump} does. It works on the captured tree, so masked
 * or truncated text stays masked or truncated.
 */
record StringSpeller(Format format) {

  /** Returns the tree with each text or bytes root spelt out. Other values are unchanged. */
  Tree applyTo(Tree tree) {
    List<Tree.Root> roots = new ArrayList<>();
    for (Tree.Root root : tree.roots()) {
      roots.add(new Tree.Root(root.label(), root.path(), spellNode(root.value())));
    }
    return new Tree(roots, tree.branches(), tree.paths(), tree.ambiguous(), tree.limitsReached());
  }

  private Node spellNode(Node node) {
    if (node instanceof Node.Text text
        && text.kind() != Node.Text.Kind.NUMBER
        && text.window().size() > 0) {
      return text(spell(text.head()), spell(text.tail()), text.window());
    } else if (node instanceof Node.Scalar scalar && scalar.boxed() instanceof Character c) {
      return text(spell(c.toString()), "", TruncationWindow.whole(1));
    } else if (node instanceof Node.Bytes bytes
        && bytes.window().size() > 0
        && format != Format.QUOTE) {
      return text(
          CodePointFormatter.spell(bytes.head(), format),
          CodePointFormatter.spell(bytes.tail(), format),
          bytes.window());
    }
    return node;
  }

  private static Node text(String head, String tail, TruncationWindow window) {
    return new Node.Text(
        Node.Text.Kind.VALUE, TypeName.NONE, head, tail, window, NodeMetadata.NONE);
  }

  /** A mask inside the text is kept as a word, or it would be taken for the string's characters. */
  private String spell(String text) {
    List<String> words = new ArrayList<>();
    String[] parts = text.split(Redactor.MASK, -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        words.add(Redactor.MASK);
      }
      if (!parts[i].isEmpty()) {
        words.add(
            format == Format.QUOTE
                ? StringDump.quote(parts[i])
                : CodePointFormatter.spell(parts[i], format));
      }
    }
    return String.join(CodePointFormatter.separator(format), words);
  }
}
