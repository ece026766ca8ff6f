package dev.vardump.secret;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The ranges of one text that are to be masked. They may overlap and come in any order. */
final class Spans {
  /**
   * One range, with an exclusive end.
   *
   * @param secrecy that of the name which the range stands under
   */
  record Span(int start, int end, Secrecy secrecy) {}

  private final List<Span> spans = new ArrayList<>();

  void add(int start, int end) {
    add(start, end, Secrecy.ALL);
  }

  void add(int start, int end, Secrecy secrecy) {
    if (start < end) {
      spans.add(new Span(start, end, secrecy));
    }
  }

  /** Adds the spans of a part of the text that starts at {@code offset}. */
  void addAll(Spans part, int offset) {
    for (Span span : part.spans) {
      add(span.start + offset, span.end + offset, span.secrecy);
    }
  }

  List<Span> list() {
    return spans;
  }

  String mask(String text) {
    return mask(text, 0, text.length());
  }

  /** Returns {@code text[from, to)} with one mask for each run of spans that touch or overlap. */
  String mask(String text, int from, int to) {
    if (spans.isEmpty()) {
      return text.substring(from, to);
    }
    spans.sort(Comparator.comparingInt(Span::start));
    StringBuilder masked = new StringBuilder();
    int copied = from;
    for (Span span : spans) {
      if (span.end > copied && span.start < to) {
        if (span.start > copied || copied == from) {
          masked.append(text, copied, Math.max(copied, span.start)).append(Redactor.MASK);
        }
        copied = Math.min(span.end, to);
      }
    }
    return masked.append(text, copied, to).toString();
  }
}
