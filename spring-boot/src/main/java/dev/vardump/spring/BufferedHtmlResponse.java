package dev.vardump.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds back an HTML page until it is complete, so that an error page can still replace it or the
 * panel can be added to it. Both template engines stream their output, and a page that has begun to
 * go out can no longer be changed.
 *
 * <p>The decision is made at the first write. A template view is always held, and other HTML only
 * if there are dumps for the panel. Everything else passes straight through.
 */
final class BufferedHtmlResponse extends HttpServletResponseWrapper {
  private static final int MAX_CHARS = 32_000_000;

  private final HttpServletRequest request;
  private final BooleanSupplier hasPanel;

  // An asynchronous handler reads this on another thread, where it can only decide not to hold.
  private volatile boolean decided;

  /** The page being held, or null. Bytes are kept as Latin-1 characters. */
  private @Nullable StringBuilder page;

  private @Nullable PrintWriter writer;
  private @Nullable ServletOutputStream stream;

  /** False for a handler that writes to the response itself. If it flushes, it is streaming. */
  private boolean ignoresFlush;

  private boolean flushed;
  private boolean closed;

  BufferedHtmlResponse(
      HttpServletRequest request, HttpServletResponse response, BooleanSupplier hasPanel) {
    super(response);
    this.request = request;
    this.hasPanel = hasPanel;
  }

  /** Returns the buffer to write to, or null if the output passes through. */
  private @Nullable StringBuilder buffer() {
    if (!decided) {
      decided = true;
      if (String.valueOf(getContentType()).contains("html")
          && !isCommitted()
          && !request.isAsyncStarted()) {
        boolean template = SpringInternals.isRenderingTemplate();
        if (template || (hasPanel.getAsBoolean() && isOrdinaryPage())) {
          ignoresFlush = template || SpringInternals.isWritingWholeBody();
          page = new StringBuilder();
        }
      }
    }
    return page;
  }

  /** Whether the response is uncompressed HTML for the browser to display, and not a download. */
  private boolean isOrdinaryPage() {
    return String.valueOf(getContentType()).toLowerCase(Locale.ROOT).startsWith("text/html")
        && !String.valueOf(getHeader("Content-Disposition"))
            .regionMatches(true, 0, "attachment", 0, 10)
        && !containsHeader("Content-Encoding")
        && !containsHeader("Content-Range")
        && (getStatus() < SC_MULTIPLE_CHOICES || getStatus() >= SC_BAD_REQUEST);
  }

  /** Whether a page is being held that {@link #insertAtEndOfBody} can add to. */
  boolean acceptsPanel() {
    return page != null
        && isOrdinaryPage()
        && !isCommitted()
        && (stream == null || isAsciiCompatible(getCharacterEncoding()));
  }

  private static boolean isAsciiCompatible(String charset) {
    try {
      return "<".getBytes(Charset.forName(charset)).length == 1;
    } catch (IllegalArgumentException | UnsupportedOperationException unknownCharset) {
      return false;
    }
  }

  /** Adds HTML to the held page. It must be ASCII, which is valid in any page's charset. */
  void insertAtEndOfBody(String html) {
    if (page != null) {
      int end = Math.max(page.lastIndexOf("</body>"), page.lastIndexOf("</BODY>"));
      page.insert(end < 0 ? page.length() : end, html);
      setContentLengthLong(stream == null ? -1 : page.length());
    }
  }

  /** Sends what was held, as it would have been sent, and holds nothing from then on. */
  void release() throws IOException {
    StringBuilder held = page;
    page = null;
    decided = true;
    if (held == null) {
      return;
    }
    if (stream != null) {
      stream.write(held.toString().getBytes(ISO_8859_1));
      if (closed) {
        stream.close();
      }
    } else if (writer != null) {
      writer.append(held);
      if (closed) {
        writer.close();
      }
    }
    if (flushed && !closed) {
      super.flushBuffer();
    }
  }

  /** Drops what was held. */
  void discard() {
    if (page != null) {
      page = null;
      decided = false;
      flushed = false;
      closed = false;
    }
  }

  @Override
  public void resetBuffer() {
    super.resetBuffer();
    discard();
  }

  @Override
  public void reset() {
    super.reset();
    discard();
    writer = null;
    stream = null;
  }

  @Override
  public void flushBuffer() throws IOException {
    if (!defersFlush()) {
      super.flushBuffer();
    }
  }

  private boolean defersFlush() throws IOException {
    if (buffer() != null && !ignoresFlush) {
      release();
    }
    flushed = page != null;
    return flushed;
  }

  private boolean defersClose() {
    closed = page != null;
    return closed;
  }

  private void releaseIfTooLong(StringBuilder held) throws IOException {
    if (held.length() > MAX_CHARS) {
      release();
    }
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    PrintWriter real = super.getWriter();
    if (writer == null) {
      writer =
          new PrintWriter(new BufferingWriter(real)) {
            @Override
            public boolean checkError() {
              flush();
              return page == null && real.checkError();
            }
          };
    }
    return writer;
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream real = super.getOutputStream();
    if (stream == null) {
      stream = new BufferingStream(real);
    }
    return stream;
  }

  private final class BufferingWriter extends Writer {
    private final PrintWriter real;

    BufferingWriter(PrintWriter real) {
      this.real = real;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
      StringBuilder held = buffer();
      if (held == null) {
        real.write(chars, offset, length);
      } else {
        releaseIfTooLong(held.append(chars, offset, length));
      }
    }

    @Override
    public void flush() throws IOException {
      if (!defersFlush()) {
        real.flush();
      }
    }

    @Override
    public void close() {
      if (!defersClose()) {
        real.close();
      }
    }
  }

  private final class BufferingStream extends ServletOutputStream {
    private final ServletOutputStream real;

    BufferingStream(ServletOutputStream real) {
      this.real = real;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      StringBuilder held = buffer();
      if (held == null) {
        real.write(bytes, offset, length);
      } else {
        releaseIfTooLong(held.append(new String(bytes, offset, length, ISO_8859_1)));
      }
    }

    @Override
    public void flush() throws IOException {
      if (!defersFlush()) {
        real.flush();
      }
    }

    @Override
    public void close() throws IOException {
      if (!defersClose()) {
        real.close();
      }
    }

    @Override
    public boolean isReady() {
      return real.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
      real.setWriteListener(listener);
    }
  }
}
