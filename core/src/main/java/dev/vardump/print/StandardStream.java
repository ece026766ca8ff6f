package dev.vardump.print;

import dev.vardump.type.Ascii;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The output that writes to the current {@code System.err} or {@code System.out}. */
final class StandardStream implements Output {
  static final StandardStream OUT = new StandardStream("stdout", 1);
  static final StandardStream ERR = new StandardStream("stderr", 2);

  private final String name;
  private final int descriptor;
  private final int identityAtFirstDump;
  private volatile @Nullable Boolean onTerminal;

  private StandardStream(String name, int descriptor) {
    this.name = name;
    this.descriptor = descriptor;
    this.identityAtFirstDump = System.identityHashCode(stream());
  }

  private PrintStream stream() {
    return descriptor == 1 ? System.out : System.err;
  }

  @Override
  public void write(String dump) throws IOException {
    PrintStream stream = stream();
    // A single call, so that another thread's println cannot land inside the dump.
    stream.print(Output.asLines(encodable(dump, stream)));
    if (stream.checkError() && this != ERR) {
      throw new IOException("Closed or full");
    }
  }

  @Override
  public String description() {
    return name;
  }

  /**
   * A stream that was installed with {@code setErr} or {@code setOut} is assumed not to be a
   * terminal.
   */
  boolean isTerminal() {
    PrintStream stream = stream();
    if (System.identityHashCode(stream) != identityAtFirstDump
        || stream.getClass() != PrintStream.class) {
      return false;
    }
    Boolean cached = onTerminal;
    if (cached == null) {
      cached = TerminalDetector.isTerminal(descriptor, name);
      onTerminal = cached;
    }
    return cached;
  }

  /**
   * Escapes the characters that the stream would print as question marks, which would misreport the
   * value.
   */
  private static String encodable(String dump, PrintStream stream) {
    int at = 0;
    while (at < dump.length() && dump.charAt(at) < 0x80) {
      at++;
    }
    Charset charset = at == dump.length() ? StandardCharsets.UTF_8 : charsetOf(stream);
    if (charset.equals(StandardCharsets.UTF_8)) {
      return dump;
    }
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder escaped = new StringBuilder();
    for (int codePoint : dump.codePoints().toArray()) {
      String character = Character.toString(codePoint);
      escaped.append(
          codePoint < 0x80 || encoder.canEncode(character) ? character : Ascii.escape(codePoint));
    }
    return escaped.toString();
  }

  /** A PrintStream reports its charset from JDK 18 on, but a subclass may not use that charset. */
  private static Charset charsetOf(PrintStream stream) {
    try {
      return stream.getClass() == PrintStream.class
          ? (Charset) PrintStream.class.getMethod("charset").invoke(stream)
          : StandardCharsets.UTF_8;
    } catch (ReflectiveOperationException jdk17) {
      return StandardCharsets.UTF_8;
    }
  }
}
