package dev.vardump.capture;

import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.Ascii;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Makes the nodes that have no children, cutting and masking their text. */
final class LeafFactory {
  static final Node NULL = new Node.Scalar(TypeName.NONE, null, NodeMetadata.NONE);

  /** Enough around the kept part of a builder to recognise a secret that the cut goes through. */
  private static final int MARGIN = 8192;

  private static final int MAY_PAIR = 1;
  private static final int NOT_PLAIN = 2;
  private static final byte[] SUSPECT = new byte[256];

  private static final int LONGEST_SETTING = 100_000;

  static {
    for (char c = 0; c < SUSPECT.length; c++) {
      SUSPECT[c] = (byte) (!Ascii.isPlain(c) ? NOT_PLAIN : c == ':' || c == '=' ? MAY_PAIR : 0);
    }
  }

  private final CaptureRules rules;
  private final Budget budget;
  private final SecretPolicy masking;
  private final TypeNameClashes types;
  private final CaptureLimits limits;

  LeafFactory(CaptureRules rules, Budget budget, TypeNameClashes types) {
    this.rules = rules;
    this.limits = rules.limits();
    this.budget = budget;
    this.masking = rules.secrets();
    this.types = types;
  }

  /** A string, an enum constant or a boxed primitive that no filter has a view of. */
  Object plain(Object value, ClassPlan plan, TreePosition place) {
    if (value instanceof String string) {
      return string.length() <= limits.string
              && string.length() <= Budget.SHORT_TEXT
              && suspicions(string) == 0
              && budget.takesShortText(string.length())
          ? string
          : string(string, place);
    }
    return value instanceof Enum<?> constant
        ? new Node.Constant(types.note(plan.name), constant.name(), NodeMetadata.NONE)
        : new Node.Scalar(TypeName.NONE, value, NodeMetadata.NONE);
  }

  private Node string(String string, TreePosition place) {
    if (place.libraries() > 0 && string.length() <= LONGEST_SETTING && suspicions(string) != 0) {
      // What a library keeps in its fields, such as its settings, is masked as its text would be.
      String masked = masking.maskPairs(string);
      NodeMetadata notes =
          masked.equals(string) ? NodeMetadata.NONE : masked(NodeMetadata.NONE, string);
      return text(Node.Text.Kind.QUOTED, TypeName.NONE, masked, place, notes);
    }
    return text(Node.Text.Kind.QUOTED, TypeName.NONE, string, place, NodeMetadata.NONE);
  }

  /** The node for a view that has a leaf for its body. */
  Node of(@Nullable Object subject, ViewImpl shape, TypeName type, TreePosition place) {
    ViewBody body = shape.body();
    NodeMetadata notes = notesOf(shape);

    if (body instanceof ViewBody.Plain plain) {
      if (plain.value() instanceof Enum<?> constant) {
        TypeName declared = shape.type() != null ? type : TypeName.of(constant.getDeclaringClass());
        return new Node.Constant(types.note(declared), constant.name(), notes);
      }
      return new Node.Scalar(shape.type() == null ? TypeName.NONE : type, plain.value(), notes);
    } else if (body instanceof ViewBody.Chars chars) {
      TypeName shown = subject instanceof String && shape.type() == null ? TypeName.NONE : type;
      return place.secrecy().hidesText(chars.chars().length())
          ? redacted(chars.chars())
          : text(Node.Text.Kind.QUOTED, types.note(shown), chars.chars(), place, notes);
    } else if (body instanceof ViewBody.Text text) {
      return value(text, types.note(type), place, notes);
    } else if (body instanceof ViewBody.Bytes bytes) {
      return place.secrecy().hidesText(bytes.bytes().remaining())
          ? redacted(
              latin1(
                  bytes.bytes(),
                  0,
                  limits.purpose == CaptureRules.Purpose.DIFF ? bytes.bytes().remaining() : 0))
          : bytes(bytes.bytes(), types.note(type), place, notes);
    } else if (body instanceof ViewBody.Note note) {
      return new Node.Marker(
          Node.Marker.Kind.NOTE, types.note(type), masking.remark(note.text()), notes);
    } else if (body instanceof ViewBody.Unread unread) {
      return new Node.Marker(
          Node.Marker.Kind.OPAQUE, types.note(type), masking.remark(unread.why()), notes);
    } else if (body instanceof ViewBody.Failure failure) {
      return threw(types.note(type), failure.thrown());
    }
    return redacted(subject);
  }

  NodeMetadata notesOf(ViewImpl shape) {
    return shape.comment() == null && limits.purpose != CaptureRules.Purpose.SOURCE
        ? NodeMetadata.NONE
        : rareNotes(shape);
  }

  private NodeMetadata rareNotes(ViewImpl shape) {
    Recipe recipe = limits.purpose == CaptureRules.Purpose.SOURCE ? shape.recipe() : null;
    return NodeMetadata.of(
        remark(shape.comment()),
        null,
        recipe instanceof Recipe.Sketch sketch ? sketch.finish() : recipe);
  }

  private Node value(ViewBody.Text body, TypeName type, TreePosition place, NodeMetadata notes) {
    if (body.kind() == ViewBody.Text.Kind.NUMBER) {
      return text(Node.Text.Kind.NUMBER, type, body.text(), place, notes);
    }
    boolean library = body.kind() == ViewBody.Text.Kind.LIBRARY;
    if ((library || body.kind() == ViewBody.Text.Kind.WRITTEN) && masking.redacts()) {
      // A library's object under a name such as nextToken is a parser's, however long its text.
      if (place.secrecy().hidesText(library ? 0 : body.text().length())) {
        return redacted(body.text());
      }
      String masked = masking.maskPairs(body.text());
      NodeMetadata kept = masked.equals(body.text()) ? notes : masked(notes, body.text());
      return text(Node.Text.Kind.VALUE, type, masked, place, kept);
    }
    return text(Node.Text.Kind.VALUE, type, body.text(), place, notes);
  }

  Node redacted(@Nullable Object secret) {
    return new Node.Marker(
        Node.Marker.Kind.REDACTED, TypeName.NONE, "redacted", masked(NodeMetadata.NONE, secret));
  }

  /** A recipe would give the secret away, so it goes; a diff gets a digest instead. */
  private NodeMetadata masked(NodeMetadata notes, @Nullable Object secret) {
    boolean compared = rules.purpose() == CaptureRules.Purpose.DIFF;
    return NodeMetadata.of(notes.comment(), compared ? SecretDigests.of(secret) : "", null);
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
    return new Node.Marker(
        Node.Marker.Kind.THREW,
        type,
        message == null ? text : text + ": " + masking.remark(message),
        NodeMetadata.NONE);
  }

  @Nullable String remark(@Nullable String comment) {
    return comment == null ? null : masking.remark(comment);
  }

  /** A name that a filter chose is text like any other. */
  TypeName clip(TypeName type) {
    String name = masking.remark(type.simple());
    return name.equals(type.simple()) ? type : TypeName.named(name);
  }

  private Node text(
      Node.Text.Kind kind,
      TypeName type,
      CharSequence chars,
      TreePosition place,
      NodeMetadata notes) {
    int length = chars.length();
    int shown = budget.takeText(length, limits.string, Option.STRING_MAX, place.chosen());
    if (shown == length && chars instanceof String string) {
      int suspicions = suspicions(string);
      if (suspicions == 0
          || (suspicions == MAY_PAIR && masking.mask(string, 0, length).equals(string))) {
        return new Node.Text(kind, type, string, "", TruncationWindow.whole(length), notes, true);
      }
    }
    return cutAndMasked(kind, type, chars, shown, notes);
  }

  /**
   * One pass clears most texts of both escapes and secrets, which need a colon or an equals sign.
   */
  private static int suspicions(String text) {
    // Without a branch in it, the loop is unrolled.
    int suspect = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      suspect |= SUSPECT[c & 0xff] | ((c >> 8) * NOT_PLAIN);
    }
    return suspect;
  }

  private Node cutAndMasked(
      Node.Text.Kind kind, TypeName type, CharSequence chars, int shown, NodeMetadata notes) {
    int length = chars.length();
    TruncationWindow window = shown == length ? TruncationWindow.whole(length) : cut(chars, shown);
    String head = part(chars, window.before(), window.head());
    String tail = window.tail() == 0 ? "" : part(chars, window.tailStart(), window.tail());
    boolean changed =
        !window.isCut()
            && (head.length() != length || !(head == chars || head.contentEquals(chars)));
    return new Node.Text(kind, type, head, tail, window, changed ? masked(notes, chars) : notes);
  }

  private String part(CharSequence chars, int from, int length) {
    if (chars instanceof String string) {
      return masking.mask(string, from, from + length);
    }
    int start = Math.max(0, from - MARGIN);
    int end = (int) Math.min(chars.length(), (long) from + length + MARGIN);
    return masking.mask(
        chars.subSequence(start, end).toString(), from - start, from - start + length);
  }

  /** The window for a text, narrowed so that no cut goes through a surrogate pair. */
  private TruncationWindow cut(CharSequence chars, int shown) {
    TruncationWindow window =
        TruncationWindow.of(chars.length(), shown, limits.settings.get(Option.STRING_PRESERVE));
    int start = window.head() > 0 ? splits(chars, window.before()) : 0;
    int end = window.head() > start ? splits(chars, window.before() + window.head()) : 0;
    int tail = window.tail() > 0 ? splits(chars, window.tailStart()) : 0;
    boolean middle = window.between() > 0;
    return new TruncationWindow(
        window.before() + start,
        window.head() - start - end,
        middle ? window.between() + end + tail : 0,
        window.tail() - tail,
        middle ? 0 : window.after() + end);
  }

  private static int splits(CharSequence chars, int at) {
    boolean inside = at > 0 && at < chars.length();
    return inside && Character.isSurrogatePair(chars.charAt(at - 1), chars.charAt(at)) ? 1 : 0;
  }

  private Node bytes(ByteBuffer bytes, TypeName type, TreePosition place, NodeMetadata notes) {
    int size = bytes.remaining();
    int shown = budget.takeText(size, limits.items, Option.ARRAY_MAX, place.chosen());
    TruncationWindow window =
        TruncationWindow.of(size, shown, rules.settings().get(Option.ARRAY_PRESERVE));
    String head = latin1(bytes, window.before(), window.head());
    return new Node.Bytes(
        type, head, latin1(bytes, window.tailStart(), window.tail()), window, notes);
  }

  private static String latin1(ByteBuffer bytes, int from, int length) {
    byte[] copy = new byte[length];
    bytes.get(bytes.position() + from, copy);
    return new String(copy, StandardCharsets.ISO_8859_1);
  }
}
