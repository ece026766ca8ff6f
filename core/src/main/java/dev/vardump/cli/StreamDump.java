package dev.vardump.cli;

import dev.vardump.render.Format;
import dev.vardump.render.text.CodePointFormatter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Prints the code points or bytes of a stream on one line as they arrive, in constant memory. */
final class StreamDump {
  private static final int CHUNK = 8192;

  private final Format mode;
  private final PrintStream out;
  private boolean started;

  StreamDump(Format mode, PrintStream out) {
    this.mode = mode;
    this.out = out;
  }

  void write(InputStream in, boolean asBytes) throws IOException, CommandFailure {
    CharsetDecoder decoder =
        (asBytes ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8).newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    CharBuffer chars = CharBuffer.allocate(CHUNK);
    long offset = 0;
    // An output error means that the reader has exited, as head does. The input may never end, so
    // the loop stops.
    for (boolean ended = false; !ended && !out.checkError(); ) {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      append(chars.flip().toString());
      offset += bytes.position();
      if (result.isError()) {
        if (started) {
          out.println();
        }
        throw CommandFailure.ofInput(
            String.format(
                "The input is not UTF-8: byte %02X at offset %s. Use --bytes to see its bytes.",
                bytes.get(), offset));
      }
      bytes.compact();
    }
    out.println();
  }

  private void append(String text) {
    if (!text.isEmpty()) {
      out.print(
          (started ? CodePointFormatter.separator(mode) : "")
              + CodePointFormatter.spell(text, mode));
      started = true;
    }
  }
}
