package dev.vardump.capture;

import dev.vardump.option.Option;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Redactor.Scope;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Masks and truncates the leaves of one tree.
 *
 * <p>A leaf is masked by name when it is captured, and by value once the secrets of the whole
 * output are known. The original of a leaf that was truncated or partly masked is kept until then,
 * so that a secret is still recognized when only a part of it would be shown.
 */
final class LeafMasker {
  /** How much is read around the shown part of a builder or buffer, to recognize a secret. */
  private static final int MARGIN = 8192;

  private static final int MAX_COPIED = 65_536;

  /**
   * What a text node was made from.
   *
   * @param maxLength the most characters to show
   * @param hasPairs whether the values after secret names are masked
   */
  private record OriginalText(
      CharSequence chars, int maxLength, boolean hasPairs, NodeMetadata notes) {}

  final Redactor redactor;
  private final CaptureLimits limits;

  /** An OriginalText for a text node, a buffer for a bytes node, and a string for a remark. */
  private @Nullable IdentityHashMap<Object, Object> originals;

  LeafMasker(CaptureLimits limits, Redactor redactor) {
    this.limits = limits;
    this.redactor = redactor;
  }

  SecretPolicy policy() {
    return redactor.policy();
  }

  /** Collects a value that its name or type makes secret, and returns the mask for it. */
  Node redact(@Nullable Object secret, Secrecy secrecy) {
    collect(secret, secrecy);
    return maskOf(secret);
  }

  void collect(@Nullable Object secret, Secrecy secrecy) {
    SecretScanner.scan(secret, policy(), part -> redactor.add(part, secrecy));
  }

  Node maskOf(@Nullable Object secret) {
    return new Node.Marker(
        Node.Marker.Kind.REDACTED, TypeName.NONE, "redacted", masked(NodeMetadata.NONE, secret));
  }

  /** Drops the recipe, which would give the secret away, and adds a digest for a diff. */
  private NodeMetadata masked(NodeMetadata notes, @Nullable Object secret) {
    return NodeMetadata.of(notes.comment(), limits.forDiff ? SecretDigests.of(secret) : "", null);
  }

  /** Masks and bounds a label, comment or message. */
  String remark(String text) {
    String remark = redactor.remark(text, Scope.VALUE);
    return remark.equals(text) ? text : remember(remark, text);
  }

  Node text(Node.Text.Kind kind, TypeName type, CharSequence chars, int shown, NodeMetadata notes) {
    // A builder may change before it is masked by value, but a huge one is too costly to copy.
    CharSequence kept = chars.length() <= MAX_COPIED ? chars.toString() : chars;
    OriginalText original = new OriginalText(kept, maxLength(chars, shown), false, notes);
    Node.Text text = truncate(kind, type, kept, original, Scope.VALUE);
    return text.window().isTruncated() || text.metadata().digest() != null
        ? remember(text, original)
        : text;
  }

  /** Creates the node for a text in which pairs have been masked. */
  Node pairs(
      Node.Text.Kind kind,
      TypeName type,
      String text,
      String masked,
      int shown,
      NodeMetadata notes) {
    OriginalText original = new OriginalText(text, maxLength(masked, shown), true, notes);
    return remember(truncate(kind, type, masked, original, Scope.VALUE), original);
  }

  private static int maxLength(CharSequence chars, int shown) {
    return shown < chars.length() ? shown : Integer.MAX_VALUE;
  }

  Node bytes(TypeName type, ByteBuffer bytes, TruncationWindow window, NodeMetadata notes) {
    String head = latin1(bytes, window.before(), window.head());
    String tail = latin1(bytes, window.tailStart(), window.tail());
    Node node = new Node.Bytes(type, head, tail, window, notes);
    return window.isTruncated() ? remember(node, bytes) : node;
  }

  private <T> T remember(T shown, Object original) {
    if (originals == null) {
      originals = new IdentityHashMap<>();
    }
    originals.put(shown, original);
    return shown;
  }

  private @Nullable Object originalOf(Object shown) {
    return originals == null ? null : originals.get(shown);
  }

  /** Returns a leaf with the known secrets masked, and a branch or reference as it is. */
  Node maskByValue(Node node, Scope scope) {
    try {
      if (node instanceof Node.Text text) {
        return maskText(text, scope);
      } else if (node instanceof Node.Bytes bytes && showsSecret(bytes, scope)) {
        // Substitute bytes in a hex dump would be taken for the content.
        return maskOf(bytes.head());
      } else if (node instanceof Node.Scalar scalar) {
        return redactor.isSecret(scalar.boxed(), scope)
            ? maskOf(scalar.boxed())
            : new Node.Scalar(scalar.type(), scalar.boxed(), maskByValue(node.metadata(), scope));
      } else if (node instanceof Node.Constant constant) {
        return new Node.Constant(node.type(), constant.name(), maskByValue(node.metadata(), scope));
      } else if (node instanceof Node.Bytes bytes) {
        NodeMetadata notes = maskByValue(node.metadata(), scope);
        return new Node.Bytes(node.type(), bytes.head(), bytes.tail(), bytes.window(), notes);
      } else if (node instanceof Node.Marker marker && marker.kind() != Node.Marker.Kind.REDACTED) {
        String text = maskRemark(marker.text(), scope);
        NodeMetadata notes = maskByValue(node.metadata(), scope);
        notes = text.contains(Redactor.MASK) ? masked(notes, originalRemark(marker.text())) : notes;
        return new Node.Marker(marker.kind(), node.type(), text, notes);
      }
      return node;
    } catch (IndexOutOfBoundsException builderHasShrunk) {
      return maskOf(null);
    }
  }

  NodeMetadata maskByValue(NodeMetadata notes, Scope scope) {
    String comment = notes.comment();
    NodeMetadata masked =
        comment == null
            ? notes
            : NodeMetadata.of(maskRemark(comment, scope), notes.digest(), notes.recipe());
    if (notes.recipe() instanceof Recipe.Expression expression) {
      for (Object argument : expression.arguments()) {
        if ((argument instanceof String || argument instanceof Number)
            && redactor.containsSecret(argument, scope)) {
          return masked(masked, argument);
        }
      }
    }
    return masked;
  }

  /** A label that is a plain name, such as {@code postgres}, is never masked by value. */
  String maskLabel(String label) {
    boolean isName = label.chars().allMatch(c -> Character.isLetter(c) || "._()".indexOf(c) >= 0);
    return isName ? policy().remark(originalRemark(label)) : maskRemark(label, Scope.VALUE);
  }

  private String maskRemark(String remark, Scope scope) {
    return redactor.remark(originalRemark(remark), scope);
  }

  private String originalRemark(String remark) {
    return originalOf(remark) instanceof String original ? original : remark;
  }

  private Node maskText(Node.Text text, Scope scope) {
    if (text.plain()
        && text.metadata().equals(NodeMetadata.NONE)
        && !showsSecret(text.head(), 0, text.head().length(), scope)) {
      return text;
    }
    OriginalText original =
        originalOf(text) instanceof OriginalText kept
            ? kept
            : new OriginalText(text.head(), Integer.MAX_VALUE, false, text.metadata());
    CharSequence chars = original.chars;
    // Source keeps a string, since null could make a call such as new StringBuilder ambiguous.
    boolean mayBecomeMask = text.type().isNone() && !limits.forSource;
    if (text.kind() == Node.Text.Kind.NUMBER
        ? showsSecret(text.head(), 0, text.head().length(), scope)
        : mayBecomeMask && redactor.isSecret(chars, scope)) {
      return maskOf(chars);
    }
    CharSequence shown = original.hasPairs ? redactor.maskPairs(chars.toString(), scope) : chars;
    Node.Text masked = truncate(text.kind(), text.type(), shown, original, scope);
    return new Node.Text(
        text.kind(),
        text.type(),
        masked.head(),
        masked.tail(),
        masked.window(),
        maskByValue(masked.metadata(), scope));
  }

  private Node.Text truncate(
      Node.Text.Kind kind, TypeName type, CharSequence chars, OriginalText original, Scope scope) {
    TruncationWindow window =
        TruncationWindow.ofText(
            chars, original.maxLength, limits.settings.get(Option.STRING_PRESERVE));
    String head = maskPart(chars, window.before(), window.head(), scope);
    String tail = maskPart(chars, window.tailStart(), window.tail(), scope);
    boolean changed = original.hasPairs || (!window.isTruncated() && !head.contentEquals(chars));
    NodeMetadata notes = original.notes;
    if (changed) {
      String digest = limits.forDiff ? SecretDigests.ofLines(original.chars.toString(), head) : "";
      notes = NodeMetadata.of(notes.comment(), digest, null);
    }
    return new Node.Text(kind, type, head, tail, window, notes);
  }

  private String maskPart(CharSequence chars, int from, int length, Scope scope) {
    if (length == 0) {
      return "";
    } else if (chars instanceof String string) {
      return redactor.maskPart(string, from, from + length, scope);
    }
    int start = Math.max(0, from - MARGIN);
    int end = (int) Math.min(chars.length(), (long) from + length + MARGIN);
    String context = chars.subSequence(start, end).toString();
    return redactor.maskPart(context, from - start, from - start + length, scope);
  }

  private boolean showsSecret(Node.Bytes bytes, Scope scope) {
    TruncationWindow window = bytes.window();
    return originalOf(bytes) instanceof ByteBuffer buffer
        ? showsSecret(buffer, window.before(), window.head(), scope)
            || showsSecret(buffer, window.tailStart(), window.tail(), scope)
        : showsSecret(bytes.head(), 0, window.head(), scope);
  }

  /** Whether a range of a buffer overlaps a known secret. */
  boolean showsSecret(ByteBuffer bytes, int from, int length, Scope scope) {
    int start = Math.max(0, from - MARGIN);
    int end = (int) Math.min(bytes.remaining(), (long) from + length + MARGIN);
    return showsSecret(latin1(bytes, start, end - start), from - start, length, scope);
  }

  boolean showsSecret(String text, int from, int length, Scope scope) {
    return redactor.overlapsSecret(text, from, from + length, scope);
  }

  private static String latin1(ByteBuffer bytes, int from, int length) {
    byte[] copy = new byte[length];
    bytes.get(bytes.position() + from, copy);
    return new String(copy, StandardCharsets.ISO_8859_1);
  }
}
