package dev.vardump.spring;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds back the HTML that a template view writes, since both engines stream, and a page that has
 * begun to go out cannot be replaced. Whatever else is written passes straight through.
 */
final class BufferedHtmlResponse extends HttpServletResponseWrapper {
  private static final int MOST_CHARS = 32_000_000;
  private static final Pattern VIEWS =
      Pattern.compile(
          "org\\.thymeleaf\\.spring\\d\\.view\\..*|org\\.springframework\\.web\\.servlet\\.view\\.freemarker\\..*");

  private @Nullable StringBuilder held;
  private @Nullable PrintWriter writer;
  private boolean released;
  private boolean flushed;
  private boolean closed;

  BufferedHtmlResponse(HttpServletResponse response) {
    super(response);
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    PrintWriter real = super.getWriter();
    if (held == null && !released && !isCommitted() && isForTemplate()) {
      held = new StringBuilder();
    }
    if (writer == null) {
      writer =
          new PrintWriter(new Gate(real)) {
            @Override
            public boolean checkError() {
              return held == null && real.checkError();
            }
          };
    }
    return writer;
  }

  private boolean isForTemplate() {
    return String.valueOf(getContentType()).contains("html")
        && StackWalker.getInstance()
            .walk(
                frames -> frames.anyMatch(frame -> VIEWS.matcher(frame.getClassName()).matches()));
  }

  @Override
  public void flushBuffer() throws IOException {
    if (held == null) {
      super.flushBuffer();
    } else {
      flushed = true;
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
  }

  private void discard() {
    held = null;
    flushed = false;
    closed = false;
  }

  /** Lets out what was held, as it would have gone, and holds nothing from now on. */
  void release() throws IOException {
    StringBuilder page = held;
    held = null;
    released = true;
    if (page != null) {
      PrintWriter real = super.getWriter();
      real.append(page);
      if (closed) {
        real.close();
      } else if (flushed) {
        real.flush();
      }
    }
  }

  /** Leads to what is held, or else to the real writer. */
  private final class Gate extends Writer {
    private final PrintWriter real;

    Gate(PrintWriter real) {
      this.real = real;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
      if (held == null) {
        real.write(chars, offset, length);
      } else if (held.append(chars, offset, length).length() > MOST_CHARS) {
        release();
      }
    }

    @Override
    public void flush() {
      if (held == null) {
        real.flush();
      } else {
        flushed = true;
      }
    }

    @Override
    public void close() {
      if (held == null) {
        real.close();
      } else {
        closed = true;
      }
    }
  }
}
