package dev.vardump.capture;

import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.Ascii;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Creates the nodes that have no children, and charges their text to the budget. */
final class LeafFactory {
  static final Node NULL = new Node.Scalar(TypeName.NONE, null, NodeMetadata.NONE);

  private static final int MAY_NAME_SECRET = 1;
  private static final int NOT_PLAIN = 2;
  private static final byte[] CHAR_FLAGS = new byte[256];

  /** A longer string in a library's field is content, and is not searched for pairs. */
  private static final int MAX_SETTING_LENGTH = 100_000;

  static {
    for (char c = 0; c < CHAR_FLAGS.length; c++) {
      CHAR_FLAGS[c] =
          (byte) (!Ascii.isPlain(c) ? NOT_PLAIN : c == ':' || c == '=' ? MAY_NAME_SECRET : 0);
    }
  }

  private final CaptureLimits limits;
  private final Budget budget;
  private final TypeNameClashes types;
  private final LeafMasker masker;

  LeafFactory(CaptureLimits limits, Budget budget, TypeNameClashes types, LeafMasker masker) {
    this.limits = limits;
    this.budget = budget;
    this.types = types;
    this.masker = masker;
  }

  /** Captures a string, an enum constant or a boxed primitive that no filter has a view of. */
  Object plain(Object value, ClassPlan plan, TreePosition place) {
    if (value instanceof String string) {
      return string.length() <= limits.maxStringLength
              && string.length() <= Budget.SHORT_TEXT
              && flagsOf(string) == 0
              && budget.trySpendShortText(string.length())
          ? string
          : string(string, place);
    }
    return value instanceof Enum<?> constant
        ? new Node.Constant(types.note(plan.name), constant.name(), NodeMetadata.NONE)
        : new Node.Scalar(TypeName.NONE, value, NodeMetadata.NONE);
  }

  /** A string in a library's field, such as its settings, is masked as its toString would be. */
  private Node string(String string, TreePosition place) {
    return place.libraryDepth() > 0 && string.length() <= MAX_SETTING_LENGTH && flagsOf(string) != 0
        ? pairs(Node.Text.Kind.QUOTED, TypeName.NONE, string, place, NodeMetadata.NONE)
        : text(Node.Text.Kind.QUOTED, TypeName.NONE, string, place, NodeMetadata.NONE);
  }

  /** Captures a view whose body is a leaf. */
  Node of(@Nullable Object subject, ViewImpl view, TypeName type, TreePosition place) {
    ViewBody body = view.body();
    NodeMetadata notes = notesOf(view);
    if (body instanceof ViewBody.Text text) {
      return unquoted(text, types.note(type), place, notes);
    } else if (body instanceof ViewBody.Plain plain) {
      if (plain.value() instanceof Enum<?> constant) {
        TypeName declared = view.type() != null ? type : TypeName.of(constant.getDeclaringClass());
        return new Node.Constant(types.note(declared), constant.name(), notes);
      }
      return new Node.Scalar(view.type() == null ? TypeName.NONE : type, plain.value(), notes);
    } else if (body instanceof ViewBody.Chars chars) {
      TypeName shown = subject instanceof String && view.type() == null ? TypeName.NONE : type;
      return place.secrecy().masks(chars.chars())
          ? masker.redact(chars.chars(), place.secrecy())
          : text(Node.Text.Kind.QUOTED, types.note(shown), chars.chars(), place, notes);
    } else if (body instanceof ViewBody.Bytes bytes) {
      return place.secrecy().masks(bytes.bytes())
          ? masker.redact(bytes.bytes(), place.secrecy())
          : bytes(bytes.bytes(), types.note(type), place, notes);
    } else if (body instanceof ViewBody.Note note) {
      return marker(Node.Marker.Kind.NOTE, types.note(type), note.text(), notes);
    } else if (body instanceof ViewBody.Unread unread) {
      return marker(Node.Marker.Kind.OPAQUE, types.note(type), unread.why(), notes);
    } else if (body instanceof ViewBody.Failure failure) {
      return threw(types.note(type), failure.thrown());
    }
    return masker.redact(subject, Secrecy.ALL);
  }

  NodeMetadata notesOf(ViewImpl view) {
    String comment = view.comment();
    if (comment == null && !limits.forSource) {
      return NodeMetadata.NONE;
    }
    Recipe recipe = limits.forSource ? view.recipe() : null;
    return NodeMetadata.of(
        comment == null ? null : masker.remark(comment),
        null,
        recipe instanceof Recipe.Sketch sketch ? sketch.finish() : recipe);
  }

  private Node unquoted(ViewBody.Text body, TypeName type, TreePosition place, NodeMetadata notes) {
    if (body.kind() == ViewBody.Text.Kind.NUMBER) {
      return text(Node.Text.Kind.NUMBER, type, body.text(), place, notes);
    } else if (body.kind() == ViewBody.Text.Kind.VALUE) {
      return text(Node.Text.Kind.VALUE, type, body.text(), place, notes);
    }
    Secrecy secrecy = place.secrecy();
    // A library object under a name such as nextToken is a parser's, however long its text.
    boolean library = body.kind() == ViewBody.Text.Kind.LIBRARY;
    return (library ? secrecy.masksText(0) : secrecy.masks(body.text()))
        ? masker.redact(body.text(), secrecy)
        : pairs(Node.Text.Kind.VALUE, type, body.text(), place, notes);
  }

  Node threw(TypeName type, Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    String message;
    try {
      message = thrown.getMessage();
    } catch (Throwable again) {
      message = null;
    }
    String text = "threw " + TypeName.of(thrown.getClass()).simple();
    return marker(
        Node.Marker.Kind.THREW,
        type,
        message == null ? text : text + ": " + message,
        NodeMetadata.NONE);
  }

  private Node marker(Node.Marker.Kind kind, TypeName type, String text, NodeMetadata notes) {
    return new Node.Marker(kind, type, masker.remark(text), notes);
  }

  /** Bounds and masks a type name that a filter chose. */
  TypeName clip(TypeName type) {
    String name = masker.policy().remark(type.simple());
    return name.equals(type.simple()) ? type : TypeName.named(name);
  }

  /** Captures text in which the value after a secret name is masked, as in {@code password=x}. */
  private Node pairs(
      Node.Text.Kind kind, TypeName type, String text, TreePosition place, NodeMetadata notes) {
    String masked = masker.redactor.maskPairs(text, Redactor.Scope.VALUE);
    return masked.equals(text)
        ? text(kind, type, text, place, notes)
        : masker.pairs(kind, type, text, masked, charge(masked, place), notes);
  }

  private Node text(
      Node.Text.Kind kind,
      TypeName type,
      CharSequence chars,
      TreePosition place,
      NodeMetadata notes) {
    int shown = charge(chars, place);
    if (shown == chars.length() && chars instanceof String string) {
      int flags = flagsOf(string);
      if (flags == 0 || (flags == MAY_NAME_SECRET && !masker.policy().findsSecretIn(string))) {
        return new Node.Text(kind, type, string, "", TruncationWindow.whole(shown), notes, true);
      }
    }
    return masker.text(kind, type, chars, shown, notes);
  }

  /** Returns how many characters of the text the budget lets be shown. */
  private int charge(CharSequence chars, TreePosition place) {
    return budget.spendText(
        chars.length(), limits.maxStringLength, Option.STRING_MAX, place.requested());
  }

  /** One pass clears most text of both escapes and named secrets. */
  private static int flagsOf(String text) {
    // The JIT unrolls the loop because it has no branch.
    int flags = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      flags |= CHAR_FLAGS[c & 0xff] | ((c >> 8) * NOT_PLAIN);
    }
    return flags;
  }

  private Node bytes(ByteBuffer bytes, TypeName type, TreePosition place, NodeMetadata notes) {
    int size = bytes.remaining();
    int shown = budget.spendText(size, limits.maxItems, Option.ARRAY_MAX, place.requested());
    return masker.bytes(
        type, bytes, TruncationWindow.of(size, shown, limits.itemsPreserved), notes);
  }
}
